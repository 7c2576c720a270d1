/** The types of the markers. One serves standard decorators, `experimentalDecorators` and the rules of `createPrinter`. */

declare const accepts: unique symbol;

type Unset = null | undefined;

/** A member's key, or an explanation that the editor shows when the member's type does not fit the marker. */
type KeyOf<Target, Key, Value> = Key extends keyof Target
  ? Target[Key] extends Value | Unset
    ? Key
    : "this marker does not fit the type of the member"
  : Key;

/** A marker as a value in a list of rules. */
export interface MemberRule<Value = unknown> {
  readonly [accepts]: (value: Value) => void;
}

/** A marker for a member whose type is `Value`. */
export interface MemberDecorator<Value = unknown> extends MemberRule<Value> {
  <This, Type extends Value | Unset>(
    target: unknown,
    context: { static: false } & (
      | ClassFieldDecoratorContext<This, Type>
      | ClassGetterDecoratorContext<This, Type>
      | ClassAccessorDecoratorContext<This, Type>
    ),
  ): void;
  <Target extends object, Key extends string>(
    target: Target,
    key: Key & KeyOf<Target, Key, Value>,
    descriptor?: PropertyDescriptor,
  ): void;
  (target: object, key: undefined, parameterIndex: number): void;
}

/** A marker that works with or without `()`. The factory comes last, or a bare use would be taken for a call to it. */
export type MemberMarker<Arguments extends unknown[] = []> = MemberDecorator &
  ((...options: Arguments) => MemberDecorator);

export type ClassMarker = (
  target: abstract new (...parameters: never) => unknown,
  context?: ClassDecoratorContext,
) => void;

type KeysOf<T> = T extends unknown ? keyof T : never;
type ValueAt<T, Key> = T extends unknown ? (Key extends keyof T ? T[Key] : never) : never;

/** The objects in a value: itself, or what its lists and maps hold. */
type ObjectsIn<T> =
  T extends ReadonlyMap<unknown, infer Item>
    ? ObjectsIn<Item>
    : T extends readonly (infer Item)[] | ReadonlySet<infer Item>
      ? Extract<Item, object>
      : Extract<T, object>;

type RuleFor<Value> = MemberRule<NonNullable<Value>> | readonly MemberRule<NonNullable<Value>>[];

/** Markers by member name. A member takes one marker, a list of them, or rules for its own members. */
export type Rules<T> = {
  [Key in KeysOf<ObjectsIn<T>>]?: RuleFor<ValueAt<ObjectsIn<T>, Key>> | NestedRules<ValueAt<ObjectsIn<T>, Key>>;
};

type NestedRules<Value> = [ObjectsIn<Value>] extends [never] ? never : Rules<Value>;

/** Rules whose names the build checks, but the editor cannot. */
export interface UntypedRules {
  [name: string]: MemberRule<never> | readonly MemberRule<never>[] | UntypedRules;
}

/**
 * Marks a value by its type, so that it is masked wherever a type that holds it is printed. It is hidden whole, or by
 * the mask format that follows its type. A plain `T` is assignable to it, and it to `T`.
 * @example interface User { id: number; email: Secret<string, "L1*@">; pin: Secret }
 */
export type Secret<T = string, Format extends string = never> = T extends null | undefined
  ? T
  : // With `string & {}` the formats are assignable to each other, and the compiler can still read each one.
    T & { readonly "~tostringer.secret"?: Format | (string & {}) };
