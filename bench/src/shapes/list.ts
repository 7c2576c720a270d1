import { OptionsToString } from "@tostringer/runtime";
import { stars, word, type Shape } from "./shape.js";

@OptionsToString()
class Replica {
  host: string;
  port: number;
  user: string;
  password: string;

  constructor(n: number) {
    this.host = word("db.internal.test", n);
    this.port = 5000 + (n % 1000);
    this.user = word("service", n);
    this.password = word("hunter", n);
  }
}

@OptionsToString()
export class Cluster {
  replicas: Replica[];

  constructor(n: number) {
    this.replicas = Array.from({ length: 100 }, (_, index) => new Replica(n * 100 + index));
  }
}

export const list: Shape<Cluster> = {
  name: "a list of 100",
  make: (n) => new Cluster(n),
  censors: { "replicas[*].password": stars },
  secrets: (o) => o.replicas.map((replica) => replica.password),
  template({ replicas }) {
    let text = "";
    for (const r of replicas)
      text += `${text && ","}{"host":"${r.host}","port":${r.port},"user":"${r.user}","password":"***"}`;
    return `{"replicas":[${text}]}`;
  },
};
