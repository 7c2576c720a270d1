import { OptionsToString, OutputDisplay, OutputMask, OutputRedact } from "@tostringer/runtime";
import { parsed, stars, word, type Shape } from "./shape.js";

@OptionsToString()
export class Order {
  id: string;
  placedAt: Date;
  @OutputMask("L1*@") email: string;
  product: string;
  quantity: number;
  unitPrice: number;
  @OutputDisplay({ decimals: 2 }) total: number;
  currency: string;
  @OutputMask({ suffixLen: 4 }) card: string;
  @OutputRedact() pin: string;
  paid: boolean;

  constructor(n: number) {
    const cents = 1999 + n * 7;
    this.id = word("ord", 100_000 + n);
    this.placedAt = new Date(Date.UTC(2026, 0, 1) + n * 3_723_457);
    this.email = parsed(`customer${n}@example.test`);
    this.product = word("desk-lamp", n);
    this.quantity = 1 + (n % 5);
    this.unitPrice = cents / 100;
    this.total = (cents * this.quantity) / 100;
    this.currency = n % 2 === 0 ? "EUR" : "USD";
    this.card = parsed(`400012345678${1000 + n}`);
    this.pin = word("48", n);
    this.paid = n % 3 !== 0;
  }
}

function keepLastFour(card: string): string {
  return card.slice(-4).padStart(card.length, "*");
}

function keepInitialAndDomain(email: string): string {
  const at = email.lastIndexOf("@");
  return email[0] + "*".repeat(at - 1) + email.slice(at);
}

export const order: Shape<Order> = {
  name: "an order",
  make: (n) => new Order(n),
  censors: { email: keepInitialAndDomain, card: keepLastFour, pin: stars },
  secrets: (o) => [o.email.split("@")[0]!, o.card.slice(0, -4), o.pin],
  template: (o) =>
    `{"id":"${o.id}","placedAt":"${o.placedAt.toISOString()}","email":"${keepInitialAndDomain(o.email)}","product":"${o.product}","quantity":${o.quantity},"unitPrice":${o.unitPrice},"total":${o.total},"currency":"${o.currency}","card":"${keepLastFour(o.card)}","pin":"***","paid":${o.paid}}`,
};
