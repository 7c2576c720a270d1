/** A shape's censors, in the cheapest form that each peer takes. */
import { stars, type Censor, type Shape } from "../shapes/shape.js";

function censorsByKey({ censors }: Shape): Map<string, Censor> {
  return new Map(Object.entries(censors).map(([path, censor]) => [path.split(".").at(-1)!, censor]));
}

interface RedactOptions {
  paths: string[];
  censor: string | ((value: string, path: string[]) => string);
}

/** For fast-redact and @pinojs/redact: a constant where that does the job, since a function costs them more. */
export function redactOptions(shape: Shape): RedactOptions {
  const paths = Object.keys(shape.censors);
  if (Object.values(shape.censors).every((censor) => censor === stars)) return { paths, censor: "***" };
  const censors = censorsByKey(shape);
  return { paths, censor: (value, path) => censors.get(path[path.length - 1]!)!(value) };
}

/** For `JSON.stringify`. */
export function replacer(shape: Shape): (key: string, value: unknown) => unknown {
  const censors = censorsByKey(shape);
  return (key, value) => censors.get(key)?.(value as string) ?? value;
}
