export const CLASS_MARKER = "OptionsToString";

const MEMBER_MARKERS = [
  "OutputMask",
  "OutputRedact",
  "OutputRegex",
  "OutputLengthOnly",
  "OutputHash",
  "OutputUrl",
  "OutputConnectionString",
  "OutputDocument",
  "OutputIgnore",
  "OutputPlain",
  "OutputFormatToString",
  "OutputFormatProvider",
  "OutputDisplay",
  "OutputProperties",
] as const;

export type MemberMarkerName = (typeof MEMBER_MARKERS)[number];

export const MARKERS: readonly string[] = [CLASS_MARKER, ...MEMBER_MARKERS];

/** Everything that the runtime exports only to be compiled away. */
export const ERASED_EXPORTS: readonly string[] = [...MARKERS, "assertCompiled", "createPrinter", "dump", "protect"];

/** Whether a marker could hide some of a value. A format provider could, since it runs the user's own function. */
export function mayHide(marker: string): boolean {
  return !["OutputPlain", "OutputDisplay", "OutputFormatToString"].includes(marker);
}

/** The methods that a marked class may be given, which are never among its printed members. */
export const GENERATED_METHODS: readonly string[] = ["toString", "optionsToString", "toJSON"];
