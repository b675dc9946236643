import { expect, test } from "vitest";
import { toTable } from "../index.ts";
import { evaluateCondition } from "./expressions.ts";

const table = toTable({ z: ["1+2i", "1-2i", "-1+2i", "2+1i", "1"] });

test("complex numbers are equal only if both parts are, signs included", () => {
  expect([...evaluateCondition("z == 1 + 2i", table)]).toEqual([1, 0, 0, 0, 0]);
  expect([...evaluateCondition("z != 1 + 2i", table)]).toEqual([0, 1, 1, 1, 1]);
});
