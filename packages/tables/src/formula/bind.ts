import { suggestion } from "../print/suggestion.ts";
import { counted, quote } from "../print/text.ts";
import { ColumnNames } from "../table/names.ts";
import { CONSTRUCTORS, functionNames } from "./functions.ts";
import { checkShift, isShift, lagOf } from "./shifts.ts";
import type { Node, NodeOf } from "./syntax.ts";
import { syntaxError } from "./tokens.ts";

/** What expressions read. They depend on a row's position if they read `trend` or reach other rows. */
export interface Usage {
  readonly columns: readonly string[];
  /** Whether the built-in row counter is read. */
  readonly trend: boolean;
  /** How many rows back they reach, nested lags added up. */
  readonly maxLag: number;
  /** How many rows ahead, likewise. */
  readonly maxLead: number;
}

/** Decides what the names in expressions stand for. It reads no data. */
export class Scope {
  readonly #names: ColumnNames;
  readonly #fitted: ReadonlySet<string> | undefined;

  /** For new data, `fitted` lists the names that were columns in the fit, so that each keeps its meaning. */
  constructor(names: readonly string[], fitted?: readonly string[]) {
    this.#names = new ColumnNames(names);
    this.#fitted = fitted && new Set(fitted);
  }

  /** The expression with its calls checked and each column spelled as in the table. `source` is its text. */
  bind(node: Node, source: string): Node {
    const bind = (child: Node): Node => this.bind(child, source);
    switch (node.kind) {
      case "name":
        if (this.#isBuiltin(node.name)) return { ...node, kind: "builtin" };
        return { ...node, name: this.#names.require(node.name) };
      case "dot":
        throw syntaxError(
          source,
          node.at,
          '"." stands for the other columns only among the terms of a formula',
        );
      case "group":
      case "unary":
        return { ...node, operand: bind(node.operand) };
      case "chain":
        if (node.links[0].operator === ":") {
          throw syntaxError(
            source,
            node.links[0].at,
            '":" joins the terms of a formula; in an expression, multiply with *',
          );
        }
        return {
          ...node,
          first: bind(node.first),
          links: node.links.map((link) => ({ ...link, operand: bind(link.operand) })),
        };
      case "call":
        checkCall(node, source);
        return { ...node, operands: node.operands.map(bind) };
      default:
        return node;
    }
  }

  #isBuiltin(name: string): boolean {
    if (this.#fitted?.has(name)) return false;
    if (name === "trend") return this.#names.find(name) === undefined;
    return (
      ["pi", "TRUE", "FALSE"].includes(name) && (this.#fitted !== undefined || !this.#names.hasExactly(name))
    );
  }
}

function checkCall(call: NodeOf<"call">, source: string): void {
  const { name, operands, at } = call;
  const known = functionNames();
  if (!known.includes(name)) {
    const help = suggestion(name, known, "functions", known.length);
    throw syntaxError(
      source,
      at,
      `there is no function ${quote(name)}. ${help} A column name with brackets needs \`backticks\``,
    );
  }
  if (name === "par") {
    if (operands.length >= 2) return;
    throw syntaxError(source, at, `par takes 2 arguments or more, not ${operands.length}`);
  }
  const wanted = CONSTRUCTORS.has(name) || (isShift(call) && operands.length !== 1) ? 2 : 1;
  if (operands.length !== wanted) {
    throw syntaxError(source, at, `${name} takes ${counted(wanted, "argument")}, not ${operands.length}`);
  }
  if (isShift(call)) checkShift(call, source);
}

/** What bound expressions read. */
export function usageOf(expressions: readonly Node[]): Usage {
  const columns = new Set<string>();
  let [trend, maxLag, maxLead] = [false, 0, 0];
  function visit(node: Node, lag: number, lead: number): void {
    maxLead = Math.max(maxLead, lead);
    maxLag = Math.max(maxLag, lag);
    if (node.kind === "name") columns.add(node.name);
    else if (node.kind === "builtin") trend ||= node.name === "trend";
    else if (node.kind === "group" || node.kind === "unary") visit(node.operand, lag, lead);
    else if (node.kind === "chain") {
      visit(node.first, lag, lead);
      for (const { operand } of node.links) visit(operand, lag, lead);
    } else if (node.kind === "call") {
      const back = lagOf(node);
      for (const operand of node.operands) visit(operand, lag + Math.max(0, back), lead + Math.max(0, -back));
    }
  }
  for (const expression of expressions) visit(expression, 0, 0);
  return { columns: [...columns], trend, maxLag, maxLead };
}
