// Expressions in which some names are parameters, and the rest is data.

import { ArgandError } from "@argand/linalg";
import { suggestion } from "../print/suggestion.ts";
import { quote } from "../print/text.ts";
import { ColumnNames } from "../table/names.ts";
import { Scope, usageOf } from "./bind.ts";
import { label, type Node } from "./syntax.ts";

export interface Parameter {
  readonly name: string;
  readonly isReal: boolean;
}

/** The names in an expression, bound or not. */
export const namesIn = (node: Node): readonly string[] => usageOf([node]).columns;

/** The expression with its names bound to parameters, which come first, or to columns. */
export function bindWithParameters(
  node: Node,
  source: string,
  parameters: readonly string[],
  columns: readonly string[],
): Node {
  const known = new ColumnNames(columns);
  const stray = namesIn(node).find(
    (name) => ![...parameters, "pi", "trend", "TRUE", "FALSE"].includes(name) && !known.find(name),
  );
  if (stray === undefined) {
    const spelled = namesIn(node).flatMap((name) =>
      parameters.includes(name) ? [] : (known.find(name) ?? []),
    );
    const names = [...new Set([...parameters, ...spelled])];
    return new Scope(names).bind(node, source);
  }
  const help = suggestion(stray, [...parameters, ...columns], "names");
  throw new ArgandError("data", `${quote(stray)} is neither a parameter with a start nor a column. ${help}`);
}

/** An expression as operations on parameters, and on `data`: its largest parts that hold no parameter. */
export type Tree =
  | { readonly parameter: number }
  | { readonly data: Node }
  | { readonly first: Tree; readonly steps: readonly { readonly name: string; readonly operand?: Tree }[] };

export function treeOf(node: Node, parameters: readonly string[]): Tree {
  const varies = (part: Node): boolean => namesIn(part).some((name) => parameters.includes(name));
  const tree = (part: Node): Tree => treeOf(part, parameters);
  if (node.kind === "group") return tree(node.operand);
  if (!varies(node)) return { data: node };
  if (node.kind === "unary") {
    const zero = { data: { kind: "number", value: 0, imaginary: false, at: node.at } } as const;
    return { first: zero, steps: [{ name: node.operator, operand: tree(node.operand) }] };
  }
  if (node.kind === "chain") {
    // In 2i * pi * f * C, all that comes before C is data.
    const lead = varies(node.first) ? 0 : node.links.findIndex(({ operand }) => varies(operand));
    return {
      first: tree(lead > 0 ? { ...node, links: node.links.slice(0, lead) } : node.first),
      steps: node.links
        .slice(lead)
        .map(({ operator, operand }) => ({ name: operator, operand: tree(operand) })),
    };
  }
  if (node.kind !== "call")
    return { parameter: parameters.indexOf("name" in node ? node.name : label(node)) };
  const { name, operands } = node;
  if (name === "I") return tree(operands[0]);
  const steps = operands.slice(1).map((operand) => ({ name, operand: tree(operand) }));
  return { first: tree(operands[0]), steps: steps.length > 0 ? steps : [{ name }] };
}
