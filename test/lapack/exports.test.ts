import * as lapack from "@argand/linalg/lapack";
import { expect, test } from "vitest";
import { routines } from "./table.mjs";

test("the entry exports all 701 routines, their error, and nothing else", () => {
  expect(routines).toHaveLength(701);
  expect(Object.keys(lapack).sort()).toEqual(["ArgumentError", ...routines.map(({ name }) => name)].sort());
});
