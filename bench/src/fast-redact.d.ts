declare module "fast-redact" {
  export default function fastRedact(options: { paths: string[]; censor: string }): (value: object) => string;
}
