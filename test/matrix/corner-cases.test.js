import { test } from "vitest";
import { CASES, expectExamples } from "../docs/manual.js";

test.each(CASES)("the examples of %s print what it shows", expectExamples);
