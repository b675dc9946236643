// A lag commutes with every other operation, so log(lag(y)) and lag(log(y)) are one series.
import { lagOf, usageOf } from "./bind.ts";
import { parseExpression } from "./parse.ts";
import { label, type Node } from "./syntax.ts";

/** A spelling of lag(node, lag) in which only names are lagged. */
function spell(node: Node, lag: number): string {
  const inner = (child: Node): string => spell(child, lag);
  switch (node.kind) {
    case "name":
      return `lag(${label(node)}, ${lag})`;
    case "group":
      return inner(node.operand);
    case "unary":
      return `(${node.operator}${inner(node.operand)})`;
    case "chain":
      return `(${inner(node.first)}${node.links.map(({ operator, operand }) => operator + inner(operand)).join("")})`;
    case "call":
      if (node.name === "lag") return spell(node.operands[0], lag + (lagOf(node) ?? 0));
      return node.name === "I" ? inner(node.operands[0]) : `${node.name}(${node.operands.map(inner).join()})`;
    default:
      return label(node);
  }
}

/** The k for which one expression is `lag(original, k)`, or 0 if there is none. */
export function lagBehind(expression: string, original: string): number {
  const [a, b] = [expression, original].map((text) => parseExpression(text));
  const k = usageOf([a]).maxLag - usageOf([b]).maxLag;
  return k > 0 && spell(a, 0) === spell(b, k) ? k : 0;
}
