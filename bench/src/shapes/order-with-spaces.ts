import { Order, order } from "./order.js";
import { parsed, type Shape } from "./shape.js";

export const orderWithSpaces: Shape<Order> = {
  ...order,
  name: "an order whose strings hold spaces",
  make: (n) =>
    Object.assign(new Order(n), {
      id: parsed(`Web order ${100_000 + n}`),
      product: parsed(`Brass desk lamp, model ${n}`),
    }),
};
