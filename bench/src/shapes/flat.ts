import { OptionsToString, OutputRedact } from "@tostringer/runtime";
import { word, type Shape } from "./shape.js";

@OptionsToString()
export class Flat {
  name: string;
  host: string;
  port: number;
  user: string;
  password: string;
  @OutputRedact() pin: string;
  database: string;
  poolSize: number;
  ssl: boolean;
  region: string;

  constructor(n: number) {
    this.name = word("orders", n);
    this.host = word("db.internal.test", n);
    this.port = 5000 + n;
    this.user = word("service", n);
    this.password = word("hunter", n);
    this.pin = word("48", n);
    this.database = word("shop", n);
    this.poolSize = n % 50;
    this.ssl = n % 2 === 0;
    this.region = word("eu-west", n);
  }
}

export const flat: Shape<Flat> = {
  name: "10 flat members",
  make: (n) => new Flat(n),
  paths: ["password", "pin"],
  template: (o) =>
    `{"name":"${o.name}","host":"${o.host}","port":${o.port},"user":"${o.user}","password":"***","pin":"***","database":"${o.database}","poolSize":${o.poolSize},"ssl":${o.ssl},"region":"${o.region}"}`,
};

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
