import { OptionsToString } from "@tostringer/runtime";
import { parsed, stars, word, type Shape } from "./shape.js";

enum LogLevel {
  Debug = "Debug",
  Info = "Info",
}

/** No member is marked: the safe defaults find the URL's password and the secret. */
@OptionsToString()
export class ServiceConfig {
  name: string;
  port: number;
  databaseUrl: string;
  callbackUrl: string;
  supportEmail: string;
  sessionSecret: string;
  logLevel: LogLevel;
  timeoutMs?: number;
  regions: string[];
  tracing: boolean;

  constructor(n: number) {
    this.name = word("orders", n);
    this.port = 5000 + n;
    this.databaseUrl = parsed(`postgres://app:hunter-${n}@db-${n}.internal.test:5432/shop`);
    this.callbackUrl = parsed(`https://shop.example.test/checkout/done?tenant=${n}&lang=en`);
    this.supportEmail = parsed(`support-${n}@example.test`);
    this.sessionSecret = word("correct-horse", n);
    this.logLevel = n % 4 === 0 ? LogLevel.Debug : LogLevel.Info;
    this.timeoutMs = n % 2 === 0 ? 1000 + n : undefined;
    this.regions = [word("eu-west", n), word("us-east", n)];
    this.tracing = n % 3 === 0;
  }
}

function hidePassword(text: string): string {
  const url = new URL(text);
  if (url.password) url.password = "***";
  return url.href;
}

export const config: Shape<ServiceConfig> = {
  name: "a service configuration",
  make: (n) => new ServiceConfig(n),
  censors: { databaseUrl: hidePassword, sessionSecret: stars },
  secrets: (o) => [new URL(o.databaseUrl).password, o.sessionSecret],
  template: (o) =>
    `{"name":"${o.name}","port":${o.port},"databaseUrl":"${hidePassword(o.databaseUrl)}","callbackUrl":"${o.callbackUrl}","supportEmail":"${o.supportEmail}","sessionSecret":"***","logLevel":"${o.logLevel}",${o.timeoutMs === undefined ? "" : `"timeoutMs":${o.timeoutMs},`}"regions":["${o.regions.join('","')}"],"tracing":${o.tracing}}`,
};
