/** Collects a file's markers, decorators and tags alike, by what they are on. */
import type * as ts from "typescript";
import { addTo, cached } from "../../model/collections.js";
import type { Span } from "../../model/diagnostics.js";
import { MARKERS } from "../../model/marker-names.js";
import type { MarkerUse } from "../../model/source-model.js";
import { pathTo, spanOf, withWrappers, type Source } from "../source.js";
import { HIDDEN_WHOLE, secretReferences } from "../types/secret.js";
import { Evaluator } from "./arguments.js";
import { place, type Placement } from "./placement.js";
import { findRuntimeImports, type RuntimeImports } from "./runtime-imports.js";
import { commentAt, parseTags, tagCandidates, type Comment, type Tag } from "./tag-syntax.js";

export interface Markers {
  imports: RuntimeImports;
  evaluator: Evaluator;
  /** Each marked class, and the spans of the comments that mark it from outside. */
  classes: Map<ts.ClassLikeDeclaration, Span[]>;
  on: Map<ts.Node, MarkerUse[]>;
  /** The tags on plain types and on their members. */
  onTypes: Map<ts.Node, MarkerUse[]>;
  secrets: ts.TypeReferenceNode[];
  /** Each reference to a marker that is a decorator. */
  decorators: Map<ts.Node, ts.Decorator>;
}

function markClass(found: Markers, owner: ts.ClassLikeDeclaration | undefined, at: Span): void {
  if (owner) addTo(found.classes, owner, at);
}

function attach({ report }: Source, found: Markers, placement: Placement, marker: MarkerUse): void {
  const { owner, target, plain, refusal } = placement;
  const on = plain ? found.onTypes : found.on;
  markClass(found, owner, marker);
  if (refusal) report(refusal.problem, marker, `${marker.name} ${refusal.reason}`);
  else addTo(on, target!, marker);
}

function findDecorators(source: Source, found: Markers): void {
  const { ts } = source;
  for (const [reference, name] of found.imports.references) {
    const callee = withWrappers(ts, reference);
    const call = ts.isCallExpression(callee.parent) && callee.parent.expression === callee ? callee.parent : undefined;
    const decorator = withWrappers(ts, call ?? callee).parent;
    if (!MARKERS.includes(name) || !ts.isDecorator(decorator)) continue;
    found.decorators.set(reference, decorator);
    const parameters = call?.arguments.map((argument) => found.evaluator.evaluate(argument)) ?? [];
    attach(source, found, place(ts, decorator.parent), { ...spanOf(decorator), name, arguments: parameters });
  }
}

/**
 * Whether a comment may hold tags. A JSDoc comment may, and so may the block comment that the transformer writes into a
 * declaration file.
 */
function holdsTags(file: ts.SourceFile, { start }: Span): boolean {
  const opening = file.text.slice(start, start + 4);
  return /^\/\*\*(?!\/)/.test(opening) || (file.isDeclarationFile && opening === "/* @");
}

/** Reports a tag that was meant as a marker but cannot be taken for one. */
function rejects({ file, report }: Source, comment: Comment, tag: Tag): boolean {
  const { marker, written } = tag;
  if (!holdsTags(file, comment)) {
    report(
      "notJsDoc",
      tag,
      `@${written} is in an ordinary comment, where it has no effect. Write /** @${marker} */, or delete the comment.`,
    );
  } else if (!tag.exact) {
    report(
      "misspeltTag",
      tag,
      `@${written} is not a marker. Did you mean @${marker}? If it is prose, put it in backticks.`,
    );
  } else if (tag.malformed) {
    report(
      "tagSyntax",
      tag,
      `The arguments of @${written} cannot be read. Write them as in a call, between parentheses: @${marker}(...).`,
    );
  } else if (comment.trailing) {
    report(
      "tagSyntax",
      tag,
      `@${written} ends a line, so it is not clear what it is for. Put the comment before its member.`,
    );
  } else if (tag.endsProse && marker === "OutputPlain") {
    report(
      "tagSyntax",
      tag,
      `@${written} may be prose here, and it would show a value. Start a line with it, or put it in backticks.`,
    );
  } else return false;
  return true;
}

function findTags(source: Source, found: Markers): void {
  const { ts, file } = source;
  const isInstalled = file.fileName.includes("/node_modules/");
  let read = 0;
  for (const position of tagCandidates(file.text)) {
    const comment = position < read ? undefined : commentAt(source, position);
    if (!comment) continue;
    read = comment.end;
    const text = file.text.slice(comment.start, comment.end);
    const placement = place(ts, comment.owner);
    const onWhole = placement.plain ? placement.plain === "type" : placement.target === placement.owner;
    const enclosing = placement.owner ?? [...pathTo(file, position)].findLast(ts.isClassLike);

    const tags = parseTags(ts, text, comment.start);
    // The transformer writes a declaration's tags again, after any comment that the compiler has kept.
    if (file.isDeclarationFile && placement.plain && tags.length > 0) found.onTypes.delete(placement.target!);

    for (const tag of tags) {
      const opensComment = /^[/*\s]*$/.test(text.slice(0, tag.start - comment.start));
      const fits = !placement.refusal && onWhole === (tag.marker === "OptionsToString");
      // A library's own tag may look like a marker.
      const expected = enclosing !== undefined || (placement.plain !== undefined && fits && !isInstalled);
      if (
        (tag.endsProse && !fits) ||
        (!holdsTags(file, comment) && !opensComment) ||
        (!tag.exact && (!expected || tag.endsProse))
      )
        continue;
      if (rejects(source, comment, tag)) {
        if (placement.plain === "member") found.onTypes.set(placement.target!, [HIDDEN_WHOLE]);
        else markClass(found, enclosing, tag);
        continue;
      }
      const origin = { shift: tag.shift, anchor: placement.owner ?? file.endOfFileToken };
      const parameters = tag.arguments.map((argument) => found.evaluator.evaluate(argument, origin));
      const owner = placement.owner ?? (comment.owner ? undefined : enclosing);
      attach(
        source,
        found,
        { ...placement, owner },
        { start: tag.start, end: tag.end, name: tag.marker, arguments: parameters },
      );
    }
  }
}

/** A member that is declared as a `Secret` marks its class, as a marker on it would. */
function findSecretMembers({ ts }: Source, found: Markers): void {
  for (const reference of found.secrets) {
    const member = ts.findAncestor(reference, (node) => !ts.isTypeNode(node))!;
    const { owner, target } = (member as ts.PropertyDeclaration).type ? place(ts, member) : ({} as Placement);
    if (target === member) markClass(found, owner, spanOf(reference));
  }
}

export function findMarkers(source: Source): Markers {
  const imports = findRuntimeImports(source);
  const evaluator = new Evaluator(source, imports.references);
  const found: Markers = {
    ...{ imports, evaluator, secrets: secretReferences(source) },
    ...{ classes: new Map(), on: new Map(), onTypes: new Map(), decorators: new Map() },
  };
  findDecorators(source, found);
  findTags(source, found);
  findSecretMembers(source, found);
  for (const markers of found.on.values()) markers.sort((a, b) => a.start - b.start);
  return found;
}

const markersByFile = new WeakMap<ts.SourceFile, Markers>();

/**
 * The markers of the file that holds `node`. Faults are not reported here, because that happens when the file itself is
 * compiled.
 */
export function markersInFileOf({ ts }: Pick<Source, "ts">, node: ts.Node): Markers {
  const file = node.getSourceFile();
  return cached(markersByFile, file, () => findMarkers({ ts, file, report: () => undefined }));
}
