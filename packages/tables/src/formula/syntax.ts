import { isPlainName } from "./tokens.ts";

/** An operator and the operand on its right. */
export interface Link {
  readonly operator: string;
  readonly operand: Node;
  readonly at: number;
}

/**
 * A formula's side or an expression; `at` is an offset in its text. Operators of one precedence form a flat
 * `chain`, applied from the left, so a sum of thousands of terms is no deeper than a sum of two.
 * A `name` is a column once it is bound, and binding turns `trend`, `pi`, `TRUE` and `FALSE` into `builtin`s.
 */
export type Node = { readonly at: number } & (
  | { readonly kind: "number"; readonly value: number; readonly imaginary: boolean }
  | { readonly kind: "string"; readonly value: string }
  | { readonly kind: "name" | "builtin"; readonly name: string }
  | { readonly kind: "dot" }
  | { readonly kind: "group"; readonly operand: Node }
  | { readonly kind: "unary"; readonly operator: string; readonly operand: Node }
  | { readonly kind: "chain"; readonly first: Node; readonly links: readonly Link[] }
  | { readonly kind: "call"; readonly name: string; readonly operands: readonly Node[] }
);

export type NodeOf<Kind extends Node["kind"]> = Extract<Node, { kind: Kind }>;

/** The value of a literal such as 0, 1 or 2, and otherwise undefined. */
export const wholeNumber = (node: Node): number | undefined =>
  node.kind === "number" && !node.imaginary && Number.isSafeInteger(node.value) ? node.value : undefined;

const enclose = (text: string, mark: string): string =>
  mark + text.replaceAll("\\", "\\\\").replaceAll(mark, `\\${mark}`) + mark;

/** A column's name as a formula spells it. */
export const spellName = (name: string): string => (isPlainName(name) ? name : enclose(name, "`"));

/** The text of a node, spaced as in R's term labels. It parses back to the same node. */
export function label(node: Node): string {
  switch (node.kind) {
    case "number":
      return `${node.value}${node.imaginary ? "i" : ""}`;
    case "string":
      return enclose(node.value, '"');
    case "name":
    case "builtin":
      return spellName(node.name);
    case "dot":
      return ".";
    case "group":
      return `(${label(node.operand)})`;
    case "unary":
      return node.operator + label(node.operand);
    case "chain":
      return node.links.reduce(
        (text, { operator, operand }) =>
          text + ("/^:".includes(operator) ? operator : ` ${operator} `) + label(operand),
        label(node.first),
      );
    case "call":
      return `${node.name}(${node.operands.map(label).join(", ")})`;
  }
}
