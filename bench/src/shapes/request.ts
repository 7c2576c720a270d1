import { parsed, word } from "./shape.js";

/** The headers that a browser sends for a signed-in user. */
export function browserHeaders(n: number): Record<string, string> {
  const headers = {
    host: "shop.test",
    "user-agent": `Mozilla/5.0 (X11; Linux x86_64) AppleWebKit/537.36 (KHTML, like Gecko) Chrome/${120 + (n % 20)}.0.0.0 Safari/537.36`,
    accept: "text/html,application/xhtml+xml,application/xml;q=0.9,*/*;q=0.8",
    "accept-language": "en-GB,en;q=0.9",
    "accept-encoding": "gzip, deflate, br",
    referer: `https://shop.test/orders?page=${n % 9}`,
    authorization: `Bearer ${word("hunter", n)}`,
    cookie: `session=${word("hunter", n)}; theme=dark`,
  };
  return Object.fromEntries(Object.entries(headers).map(([name, value]) => [name, parsed(value)]));
}

export function requestPath(n: number): string {
  return parsed(`/orders/${n}?page=${n % 9}&sort=date`);
}
