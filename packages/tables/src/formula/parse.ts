import { enforceLimit } from "./limits.ts";
import type { Link, Node } from "./syntax.ts";
import { syntaxError, type Token, tokenize } from "./tokens.ts";

/** R's binary operators, loosest first. Tighter still come signs, then `^`. */
const PRECEDENCE = [["|"], ["&"], ["==", "!=", "<", "<=", ">", ">="], ["+", "-"], ["*", "/"], [":"]];
const COMPARISON = 2;

/** Recursive descent over one grammar, which formulas and expressions share as they do in R. */
class Parser {
  readonly #source: string;
  readonly #tokens: Token[];
  #position = 0;
  #depth = 0;

  constructor(source: string) {
    this.#source = source;
    this.#tokens = tokenize(source);
  }

  get next(): Token {
    return this.#tokens[this.#position];
  }

  fail(problem: string, at = this.next.at): never {
    throw syntaxError(this.#source, at, problem);
  }

  /** Takes the next token if it is one of these symbols. */
  take(...symbols: string[]): Token | undefined {
    const found = this.next.kind === "symbol" && symbols.includes(this.next.text);
    return found ? this.#tokens[this.#position++] : undefined;
  }

  /** Refuses whatever follows a complete operand. */
  unexpected(wanted: string): never {
    const { kind, text } = this.next;
    if (kind === "name" || kind === "number") {
      this.fail("expected an operator; put a column name with blanks, or a leading digit, in `backticks`");
    }
    if (kind === "symbol" && text === "=") this.fail("compare with ==, and give arguments without names");
    this.fail(`expected ${wanted}`);
  }

  /** An expression that runs to the end of the text. */
  rest(): Node {
    const node = this.expression();
    if (this.next.kind !== "end") this.unexpected("an operator or the end");
    return node;
  }

  expression(level = 0): Node {
    if (level === PRECEDENCE.length) return this.#signed();
    const first = this.expression(level + 1);
    const links: Link[] = [];
    for (let token = this.take(...PRECEDENCE[level]); token; token = this.take(...PRECEDENCE[level])) {
      if (level === COMPARISON && links.length > 0) this.fail("join comparisons with & or |", token.at);
      links.push({ operator: token.text, operand: this.expression(level + 1), at: token.at });
    }
    return links.length === 0 ? first : { kind: "chain", first, links, at: first.at };
  }

  #nested(parse: () => Node): Node {
    enforceLimit(
      "nesting",
      ++this.#depth,
      (most) => `A formula or an expression may nest at most ${most} deep.`,
    );
    const node = parse();
    this.#depth--;
    return node;
  }

  #signed(): Node {
    const sign = this.take("+", "-", "!");
    if (sign) {
      const operand = this.#nested(() => (sign.text === "!" ? this.expression(COMPARISON) : this.#signed()));
      return { kind: "unary", operator: sign.text, operand, at: sign.at };
    }
    const first = this.#primary();
    const power = this.take("^");
    if (!power) return first;
    const links = [{ operator: "^", operand: this.#nested(() => this.#signed()), at: power.at }];
    return { kind: "chain", first, links, at: first.at };
  }

  #primary(): Node {
    const { kind, text, at } = this.next;
    if (this.take(".")) return { kind: "dot", at };
    if (this.take("(")) {
      const operand = this.#nested(() => this.expression());
      if (!this.take(")")) this.unexpected('")"');
      return { kind: "group", operand, at };
    }
    if (kind === "symbol" || kind === "end") this.fail('expected a name, a number or "("');
    this.#position++;
    if (kind === "string") return { kind, value: text, at };
    if (kind === "name") return this.take("(") ? this.#call(text, at) : { kind, name: text, at };
    const value = Number.parseFloat(text);
    if (!Number.isFinite(value)) this.fail("this number is too large", at);
    return { kind, value, imaginary: text.endsWith("i"), at };
  }

  #call(name: string, at: number): Node {
    const operands: Node[] = [];
    if (this.take(")")) return { kind: "call", name, operands, at };
    do operands.push(this.#nested(() => this.expression()));
    while (this.take(","));
    if (!this.take(")")) this.unexpected('"," or ")"');
    return { kind: "call", name, operands, at };
  }
}

export const parseExpression = (source: string): Node => new Parser(source).rest();

/** The two sides of `response ~ terms`. */
export function parseFormula(source: string): { response: Node; terms: Node } {
  const parser = new Parser(source);
  const shape = 'a formula has a response, "~" and terms, as in "y ~ x1 + x2"';
  if (parser.next.kind === "end" || parser.take("~")) parser.fail(shape, 0);
  const response = parser.expression();
  if (parser.take("=")) parser.fail(shape, source.lastIndexOf("=", parser.next.at - 1));
  if (!parser.take("~")) parser.unexpected(`"~"; ${shape}`);
  return { response, terms: parser.rest() };
}

/** The two sides of `NAME = EXPR`. */
export function parseDefinition(source: string): { name: string; expression: Node } {
  const parser = new Parser(source);
  const shape = 'a definition has a name, "=" and an expression, as in "z = complex(a, b)"';
  if (parser.next.kind !== "name") parser.fail(shape);
  const target = parser.expression();
  if (target.kind !== "name" || !parser.take("=")) return parser.fail(shape);
  return { name: target.name, expression: parser.rest() };
}
