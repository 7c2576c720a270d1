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
