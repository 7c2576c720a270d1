import { Flat, flat } from "./flat.js";
import { word, type Shape } from "./shape.js";

export const escaping: Shape<Flat> = {
  ...flat,
  name: "strings that need escaping",
  make: (n) =>
    Object.assign(new Flat(n), {
      name: word('the "orders" service', n),
      user: word("CORP\\service", n),
      database: word("first line\nsecond line", n),
    }),
};
