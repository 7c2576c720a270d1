/** Scripts in the strings of another, as in an inline worker or under `eval`. */
const BASE64 = /^(?:data:[\w/+-]*script;base64,)?(?<data>[A-Za-z0-9+/]{40,}={0,2})$/;
const DECODES = /\batob\(|script;base64,/;
const RUNS_TEXT = /\beval\(|\bBlob\(|\bWorker\(/;
const CODE = /\b(?:class|function)\b[^{]*\{/;

export function decodes(text: string): boolean {
  return DECODES.test(text);
}

export function mayEmbed(text: string): boolean {
  return decodes(text) || RUNS_TEXT.test(text);
}

/** Those of a script's strings that hold code, decoded. */
export function embeddedIn(text: string, strings: Iterable<string>): string[] {
  const encoded = decodes(text);
  return [...strings]
    .map((each) => {
      const data = encoded ? BASE64.exec(each)?.groups!.data : undefined;
      return data === undefined ? each : Buffer.from(data, "base64").toString();
    })
    .filter((each) => CODE.test(each));
}
