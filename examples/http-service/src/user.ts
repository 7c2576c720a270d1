import type { IncomingMessage } from "node:http";
import { OutputHash, OutputMask } from "@tostringer/runtime";

export class User {
  id: string;
  @OutputMask("L1*@") email: string;
  @OutputHash() token: string;

  /** Trusts the headers, as a service behind an authenticating proxy does. */
  constructor({ headers }: IncomingMessage) {
    this.id = String(headers["x-user-id"] ?? "anonymous");
    this.email = String(headers["x-user-email"] ?? "");
    this.token = headers.authorization ?? "";
  }
}
