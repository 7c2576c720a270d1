import { OptionsToString, OutputRedact } from "@tostringer/runtime";
import { stars, word, type Shape } from "./shape.js";

@OptionsToString()
class Endpoint {
  host: string;
  port: number;
  region: string;

  constructor(n: number) {
    this.host = word("db.internal.test", n);
    this.port = 5000 + n;
    this.region = word("eu-west", n);
  }
}

@OptionsToString()
class Secured extends Endpoint {
  user: string;
  password: string;
  @OutputRedact() pin: string;
  ssl: boolean;

  constructor(n: number) {
    super(n);
    this.user = word("service", n);
    this.password = word("hunter", n);
    this.pin = word("48", n);
    this.ssl = n % 2 === 0;
  }
}

@OptionsToString()
export class Pool extends Secured {
  name: string;
  database: string;
  poolSize: number;

  constructor(n: number) {
    super(n);
    this.name = word("orders", n);
    this.database = word("shop", n);
    this.poolSize = n % 50;
  }
}

export const inherited: Shape<Pool> = {
  name: "three-class inheritance",
  make: (n) => new Pool(n),
  censors: { password: stars, pin: stars },
  secrets: (o) => [o.password, o.pin],
  template: (o) =>
    `{"name":"${o.name}","database":"${o.database}","poolSize":${o.poolSize},"user":"${o.user}","password":"***","pin":"***","ssl":${o.ssl},"host":"${o.host}","port":${o.port},"region":"${o.region}"}`,
};
