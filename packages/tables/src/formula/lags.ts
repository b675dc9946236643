// A lag commutes with every other operation, so log(lag(y)) and lag(log(y)) are one series.
import { parseExpression } from "./parse.ts";
import { isShift, lagOf } from "./shifts.ts";
import { label, type Node } from "./syntax.ts";

/** A spelling of lag(node, lag) in which only names are lagged. Their lags are added to `lags`. */
function spell(node: Node, lag: number, lags: number[] = []): string {
  const inner = (child: Node): string => spell(child, lag, lags);
  switch (node.kind) {
    case "name":
      lags.push(lag);
      return `lag(${label(node)}, ${lag})`;
    case "group":
      return inner(node.operand);
    case "unary":
      return `(${node.operator}${inner(node.operand)})`;
    case "chain":
      return `(${inner(node.first)}${node.links.map(({ operator, operand }) => operator + inner(operand)).join("")})`;
    case "call":
      if (isShift(node)) return spell(node.operands[0], lag + lagOf(node), lags);
      return node.name === "I" ? inner(node.operands[0]) : `${node.name}(${node.operands.map(inner).join()})`;
    default:
      return label(node);
  }
}

/** How far back the first name is read. */
function firstLag(node: Node): number {
  const lags: number[] = [];
  spell(node, 0, lags);
  return lags[0] ?? 0;
}

/** The k for which one expression is `lag(original, k)`, or 0 if there is none. */
export function lagBehind(expression: string, original: string): number {
  const [a, b] = [expression, original].map((text) => parseExpression(text));
  const k = firstLag(a) - firstLag(b);
  return k > 0 && spell(a, 0) === spell(b, k) ? k : 0;
}
