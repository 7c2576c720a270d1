import typia from "typia";
import type { ShapeId } from "../shapes/all.js";
import type { ServiceConfig } from "../shapes/config.js";
import type { Flat } from "../shapes/flat.js";
import type { Pool } from "../shapes/inherited.js";
import type { Cluster } from "../shapes/list.js";
import type { Service } from "../shapes/nested.js";
import type { Order } from "../shapes/order.js";
import type { Wide } from "../shapes/wide.js";

/** typia's fastest serialisers, which do not validate. They are kept out of the shapes' files, whose size is measured. */
export const TYPIA: Record<ShapeId, (value: never) => string> = {
  config: typia.json.createStringify<ServiceConfig>(),
  order: typia.json.createStringify<Order>(),
  "order-with-spaces": typia.json.createStringify<Order>(),
  flat: typia.json.createStringify<Flat>(),
  wide: typia.json.createStringify<Wide>(),
  nested: typia.json.createStringify<Service>(),
  inherited: typia.json.createStringify<Pool>(),
  list: typia.json.createStringify<Cluster>(),
  escaping: typia.json.createStringify<Flat>(),
};
