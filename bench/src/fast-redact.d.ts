declare module "fast-redact" {
  interface Options {
    paths: string[];
    censor: string | ((value: string, path: string[]) => string);
  }
  export default function fastRedact(options: Options): (value: object) => string;
}
