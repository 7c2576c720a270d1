import { OptionsToString, OutputRedact } from "@tostringer/runtime";
import { stars, word, type Shape } from "./shape.js";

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
  censors: { password: stars, pin: stars },
  secrets: (o) => [o.password, o.pin],
  template: (o) =>
    `{"name":"${o.name}","host":"${o.host}","port":${o.port},"user":"${o.user}","password":"***","pin":"***","database":"${o.database}","poolSize":${o.poolSize},"ssl":${o.ssl},"region":"${o.region}"}`,
};
