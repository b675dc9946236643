import { quote, shorten } from "../print/text.ts";
import type { Table } from "../table/table.ts";
import { Scope, type Usage, usageOf } from "./bind.ts";
import { enforceLimit } from "./limits.ts";
import { parseFormula } from "./parse.ts";
import { rangeOf, shiftBy } from "./shifts.ts";
import { label, type Node, type NodeOf, wholeNumber } from "./syntax.ts";
import { type Term, TermAlgebra, type TermSet } from "./term-sets.ts";
import { syntaxError } from "./tokens.ts";

/** A formula expanded against a table's names. Its expressions are bound. */
export interface ExpandedFormula {
  readonly response: Node;
  /** The operands of a response that is `cbind(…)`; null for any other. */
  readonly responses: readonly Node[] | null;
  readonly intercept: boolean;
  /** Whether the intercept is there because the formula says `1`. */
  readonly spellsIntercept: boolean;
  /** The expressions that the terms use, in order of first appearance. */
  readonly variables: readonly Node[];
  /** Indices into `variables`, in R's order: by degree, then by first appearance. */
  readonly terms: readonly Term[];
  readonly usage: { readonly response: Usage; readonly predictors: Usage };
  readonly warnings: readonly string[];
}

type Names = Pick<Table, "names" | "variables">;

class Expander {
  readonly algebra = new TermAlgebra();
  /** The responses come first. */
  readonly variables: Node[] = [];
  readonly warnings = new Set<string>();
  /** Undefined unless the formula says. */
  intercept: boolean | undefined;
  readonly #responseCount: number;
  readonly #numbers = new Map<string, number>();
  readonly #source: string;
  readonly #scope: Scope;
  readonly #others: readonly string[];
  #dot: Term[] | undefined;
  #rangeCharacters = 0;

  constructor(source: string, responses: readonly Node[], table: Names) {
    this.#source = source;
    this.#scope = new Scope(table.names);
    this.#responseCount = responses.length;
    for (const [k, response] of responses.entries()) {
      const [number] = this.#variable(this.#scope.bind(response, source));
      if (number < k) throw syntaxError(source, response.at, "this response is given twice");
    }
    const inResponse = new Set(usageOf(this.variables).columns);
    this.#others = table.variables.filter((name) => !inResponse.has(name));
  }

  /** The terms of a node. `adding` is false under an odd number of minus signs, where 1 removes the intercept. */
  terms(node: Node, adding: boolean): TermSet {
    switch (node.kind) {
      case "number": {
        const value = wholeNumber(node);
        if (value !== 0 && value !== 1) throw this.#arithmeticError(node.at);
        this.intercept = (value === 1) === adding;
        return new Map();
      }
      case "string":
        throw syntaxError(
          this.#source,
          node.at,
          "a column's name goes in `backticks`, not in quotation marks",
        );
      case "dot":
        this.#dot ??= this.#others.map((name) => this.#variable({ kind: "name", name, at: node.at }));
        return this.algebra.add(new Map(), this.#dot);
      case "group":
        return this.terms(node.operand, adding);
      case "unary": {
        if (node.operator === "!") throw this.#arithmeticError(node.at);
        const terms = this.terms(node.operand, adding === (node.operator === "+"));
        return node.operator === "+" ? terms : new Map();
      }
      case "chain":
        if (node.links[0].operator === "^") return this.#power(node, adding);
        return "+-".includes(node.links[0].operator) ? this.#sum(node, adding) : this.#product(node, adding);
      default: {
        const range = node.kind === "call" && rangeOf(node);
        if (range) return this.algebra.add(new Map(), this.#shifts(node, range));
        return this.algebra.add(new Map(), [this.#variable(this.#scope.bind(node, this.#source))]);
      }
    }
  }

  /** A term for each shift of a range. The response's own shift by 0 is the response. */
  *#shifts(call: NodeOf<"call">, [first, last]: [number, number]): Iterable<Term> {
    const operand = this.#scope.bind(call.operands[0], this.#source);
    const text = label(operand);
    for (let rows = first; rows <= last; rows++) {
      this.#rangeCharacters += text.length;
      enforceLimit(
        "nameCharacters",
        this.#rangeCharacters,
        (most) => `The names of the model's terms exceed ${most} characters in all.`,
      );
      const isResponse =
        rows === 0 && (this.#numbers.get(text) ?? Number.POSITIVE_INFINITY) < this.#responseCount;
      yield this.#variable(isResponse ? operand : shiftBy(call, operand, rows));
    }
  }

  #sum({ first, links }: NodeOf<"chain">, adding: boolean): TermSet {
    const sum = this.terms(first, adding);
    for (const { operator, operand } of links) {
      if (operator === "+") this.algebra.add(sum, this.terms(operand, adding).values());
      else this.algebra.remove(sum, this.terms(operand, !adding).values());
    }
    return sum;
  }

  #product({ first, links }: NodeOf<"chain">, adding: boolean): TermSet {
    const arithmetic = links.find(({ operator }) => operator !== "*" && operator !== ":");
    if (arithmetic) throw this.#arithmeticError(arithmetic.at);
    return links.reduce(
      (left, { operator, operand }) =>
        this.algebra[operator === "*" ? "cross" : "interact"](left, this.#operand(operand, adding)),
      this.#operand(first, adding),
    );
  }

  #power(node: NodeOf<"chain">, adding: boolean): TermSet {
    const degree = wholeNumber(node.links[0].operand);
    if (!degree) throw this.#arithmeticError(node.links[0].at);
    const base = this.#operand(node.first, adding);
    if (base.size === 1 && degree > 1 && node.first.kind !== "dot") {
      const written = label(node);
      this.warnings.add(
        `In a formula ${quote(written)} is only ${quote(label(node.first))}. For the power, write I(${shorten(written)}).`,
      );
    }
    return this.algebra.power(base, degree);
  }

  /** The terms on one side of `*`, `:` or `^`, where a number or a sign can only be meant as arithmetic. */
  #operand(node: Node, adding: boolean): TermSet {
    const terms = this.terms(node, adding);
    if (terms.size === 0 && node.kind !== "dot") throw this.#arithmeticError(node.at);
    return terms;
  }

  #arithmeticError(at: number): Error {
    return syntaxError(
      this.#source,
      at,
      "arithmetic and comparisons among terms go inside I(), as in I(2 * x)",
    );
  }

  #variable(bound: Node): Term {
    const key = label(bound);
    const number = this.#numbers.get(key) ?? this.variables.push(bound) - 1;
    this.#numbers.set(key, number);
    return [number];
  }
}

/** Parses and expands a formula. It reads the table's names and none of its data. */
export function expandFormula(formula: string, table: Names): ExpandedFormula {
  const sides = parseFormula(formula);
  const cbind = sides.response.kind === "call" && sides.response.name === "cbind" ? sides.response : null;
  const written = cbind?.operands ?? [sides.response];
  if (written.length === 0)
    throw syntaxError(formula, sides.response.at, "cbind needs at least one response");
  const expander = new Expander(formula, written, table);
  const set = expander.terms(sides.terms, true);
  const responses = expander.variables.slice(0, written.length);
  for (const [number, response] of responses.entries()) {
    const count = set.size;
    expander.algebra.remove(set, [[number]]);
    if (set.size < count)
      expander.warnings.add(`The response ${quote(label(response))} was dropped from the terms.`);
  }
  const response = cbind ? { ...cbind, operands: responses } : responses[0];

  const terms = [...set.values()].sort((a, b) => a.length - b.length);
  const used = [...new Set(terms.flat())].sort((a, b) => a - b);
  const renumbered = new Int32Array(expander.variables.length);
  for (const [index, number] of used.entries()) renumbered[number] = index;
  const variables = used.map((number) => expander.variables[number]);
  return {
    response,
    responses: cbind && responses,
    intercept: expander.intercept ?? true,
    spellsIntercept: expander.intercept === true,
    variables,
    terms: terms.map((term) => term.map((number) => renumbered[number])),
    usage: { response: usageOf([response]), predictors: usageOf(variables) },
    warnings: [...expander.warnings],
  };
}

/** What a formula would read from the table, response included. Terms that it removes do not count. */
export function formulaUsage(formula: string, table: Names): Usage {
  const { response, variables } = expandFormula(formula, table);
  return usageOf([response, ...variables]);
}
