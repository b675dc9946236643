// `lag` and `lead`, which read other rows, and their ranges, which stand for several terms.
import { type Node, type NodeOf, wholeNumber } from "./syntax.ts";
import { syntaxError } from "./tokens.ts";

export const isShift = ({ name }: NodeOf<"call">): boolean => name === "lag" || name === "lead";

/** How many rows back a call reads: k for `lag(x, k)`, −k for `lead(x, k)`, and otherwise 0. */
export function lagOf(call: NodeOf<"call">): number {
  if (!isShift(call)) return 0;
  const rows = call.operands.length === 1 ? 1 : (wholeNumber(call.operands[1]) ?? 0);
  return call.name === "lag" ? rows : -rows;
}

/** The least and the greatest shift of a call such as `lag(x, 0:4)`. */
export function rangeOf(call: NodeOf<"call">): [number, number] | undefined {
  const range = call.operands[1];
  if (!isShift(call) || call.operands.length !== 2 || range.kind !== "chain") return undefined;
  if (range.links.length !== 1 || range.links[0].operator !== ":") return undefined;
  const [a, b] = [range.first, range.links[0].operand].map(wholeNumber);
  return a === undefined || b === undefined ? undefined : [Math.min(a, b), Math.max(a, b)];
}

/** The same `lag` or `lead` of `operand`, by so many rows. */
export const shiftBy = (call: NodeOf<"call">, operand: Node, rows: number): Node => ({
  ...call,
  operands: [operand, { kind: "number", value: rows, imaginary: false, at: call.at }],
});

/** Refuses the k of `lag(x, k)` or `lead(x, k)` in an expression, unless it is one whole number. */
export function checkShift(call: NodeOf<"call">, source: string): void {
  const { name, operands } = call;
  if (operands.length === 1 || wholeNumber(operands[1]) !== undefined) return;
  const otherWay = name === "lag" ? "lead looks ahead" : "lag looks back";
  const problem = rangeOf(call)
    ? `a range gives several columns, so it must be a whole term on the right of "~". Put the arithmetic inside it, as in y ~ ${name}(x * abs(x)^2, 1:3)`
    : `a ${name} must be a whole number, 0 or more, or in a term a range such as 1:3; ${otherWay}`;
  throw syntaxError(source, operands[1].at, problem);
}
