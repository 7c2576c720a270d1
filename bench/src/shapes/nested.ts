import { OptionsToString, OutputRedact } from "@tostringer/runtime";
import { stars, word, type Shape } from "./shape.js";

@OptionsToString()
class Login {
  user: string;
  password: string;
  @OutputRedact() pin: string;

  constructor(n: number) {
    this.user = word("service", n);
    this.password = word("hunter", n);
    this.pin = word("48", n);
  }
}

@OptionsToString()
class Database {
  host: string;
  port: number;
  ssl: boolean;
  login: Login;

  constructor(n: number) {
    this.host = word("db.internal.test", n);
    this.port = 5000 + n;
    this.ssl = n % 2 === 0;
    this.login = new Login(n);
  }
}

@OptionsToString()
export class Service {
  name: string;
  region: string;
  workers: number;
  database: Database;

  constructor(n: number) {
    this.name = word("orders", n);
    this.region = word("eu-west", n);
    this.workers = n % 50;
    this.database = new Database(n);
  }
}

export const nested: Shape<Service> = {
  name: "three levels nested",
  make: (n) => new Service(n),
  censors: { "database.login.password": stars, "database.login.pin": stars },
  secrets: ({ database: { login } }) => [login.password, login.pin],
  template: ({ name, region, workers, database: d }) =>
    `{"name":"${name}","region":"${region}","workers":${workers},"database":{"host":"${d.host}","port":${d.port},"ssl":${d.ssl},"login":{"user":"${d.login.user}","password":"***","pin":"***"}}}`,
};
