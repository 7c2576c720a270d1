import { OptionsToString, OutputConnectionString, OutputFormatProvider, OutputMask } from "@tostringer/runtime";

export enum LogLevel {
  Debug,
  Info,
}

@OptionsToString()
export class Database {
  url = process.env.DATABASE_URL ?? "postgres://shop:hunter2@db.test:5432/shop";
  poolSize = 10;
  @OutputFormatProvider((ms: number) => `${ms / 1000}s`, { noQuote: true }) timeout = 5000;
}

@OptionsToString()
export class Payments {
  @OutputMask("L3*4R4") account = "acct_1032D82eZvKYlo2C";
  apiKey = process.env.PAYMENTS_API_KEY ?? "hunter2";
}

@OptionsToString({ title: "Service {name}" })
export class ServiceConfig {
  name = "shop";
  logLevel = LogLevel.Info;
  database = new Database();
  payments = new Payments();
  @OutputConnectionString() queue = "Endpoint=sb://bus.test/;SharedAccessKey=hunter2";
}
