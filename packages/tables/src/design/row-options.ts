import { isList } from "@argand/linalg/views";
import { oneOf, such } from "../options/rules.ts";
import type { Subset, Weights } from "./design.ts";

export const isTextOrList = (value: unknown): boolean => typeof value === "string" || isList(value);

/** The options that choose and weight rows, to spread into a fit's schema. The design checks their entries. */
export const rowOptionsShape = () => ({
  subset: such<Subset>(isTextOrList, "a condition, or an array of booleans or of row numbers"),
  weights: such<Weights>(isTextOrList, "a column's name, an expression or an array of numbers"),
  naAction: oneOf(["omit", "exclude", "fail"]),
});
