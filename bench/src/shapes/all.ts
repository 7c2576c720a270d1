import { config } from "./config.js";
import { escaping } from "./escaping.js";
import { flat } from "./flat.js";
import { inherited } from "./inherited.js";
import { list } from "./list.js";
import { nested } from "./nested.js";
import { order } from "./order.js";
import { orderWithSpaces } from "./order-with-spaces.js";
import { wide } from "./wide.js";

/** Each shape, by the name of its file. */
export const SHAPES = {
  config,
  order,
  "order-with-spaces": orderWithSpaces,
  flat,
  wide,
  nested,
  inherited,
  list,
  escaping,
};

export type ShapeId = keyof typeof SHAPES;

export const SHAPE_IDS = Object.keys(SHAPES) as ShapeId[];
