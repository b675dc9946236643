import { ArgandError } from "@argand/linalg";
import { quote } from "../print/text.ts";
import { enforceLimit } from "./limits.ts";

/** Enough of a formula to find the place of a fault by. */
const QUOTED_CHARACTERS = 12;

export interface Token {
  readonly kind: "number" | "name" | "string" | "symbol" | "end";
  /** Names and strings come without their quotes. */
  readonly text: string;
  /** The offset in the source. */
  readonly at: number;
}

/** An error that points at offset `at` of a formula or an expression. */
export function syntaxError(source: string, at: number, problem: string): ArgandError {
  const place =
    at >= source.length
      ? "at its end"
      : `at character ${at + 1} (${quote(source.slice(at, at + QUOTED_CHARACTERS))})`;
  return new ArgandError("formula", `Cannot read ${quote(source)} ${place}: ${problem}.`);
}

const BLANKS = /\s*/y;
const NUMBER = /(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?i?/y;
const NAME = /[\p{L}._][\p{L}\p{N}\p{M}._]*/uy;
const SYMBOL = /[=!<>]=|\*\*|&&|\|\||[-+*/^:~(),<>=!&|]/y;
const SYNONYMS: Readonly<Record<string, string>> = { "**": "^", "&&": "&", "||": "|" };

function match(pattern: RegExp, source: string, at: number): string {
  pattern.lastIndex = at;
  return pattern.exec(source)?.[0] ?? "";
}

/** Whether a name can be written without backticks. */
export const isPlainName = (name: string): boolean =>
  name !== "" && name !== "." && match(NAME, name, 0) === name && match(NUMBER, name, 0) === "";

/** A backslash escapes the quotation mark and itself, and is otherwise an ordinary character. */
function readQuoted(source: string, at: number): [Token, number] {
  const mark = source[at];
  let text = "";
  for (let next = at + 1; next < source.length; next++) {
    if (source[next] === mark) return [{ kind: mark === "`" ? "name" : "string", text, at }, next + 1];
    if (source[next] === "\\" && (source[next + 1] === mark || source[next + 1] === "\\")) next++;
    text += source[next];
  }
  throw syntaxError(source, at, `this ${mark} is never closed`);
}

/** The token that starts at `at`, and the offset after it. */
function readToken(source: string, at: number): [Token, number] {
  if ("`\"'".includes(source[at])) return readQuoted(source, at);
  const number = match(NUMBER, source, at);
  if (number) return [{ kind: "number", text: number, at }, at + number.length];
  const name = match(NAME, source, at);
  if (name) return [{ kind: name === "." ? "symbol" : "name", text: name, at }, at + name.length];
  const symbol = match(SYMBOL, source, at);
  if (symbol) return [{ kind: "symbol", text: SYNONYMS[symbol] ?? symbol, at }, at + symbol.length];
  throw syntaxError(
    source,
    at,
    "this character has no meaning here; put a column name that holds it in `backticks`",
  );
}

/** The tokens of `source`, the last of kind "end". */
export function tokenize(source: string): Token[] {
  if (typeof source !== "string") {
    throw new ArgandError("formula", `A formula or an expression must be text, not ${quote(source)}.`);
  }
  enforceLimit(
    "characters",
    source.length,
    (most) => `A formula or an expression may have at most ${most} characters.`,
  );
  const tokens: Token[] = [];
  let at = match(BLANKS, source, 0).length;
  while (at < source.length) {
    const [token, end] = readToken(source, at);
    tokens.push(token);
    at = end + match(BLANKS, source, end).length;
  }
  tokens.push({ kind: "end", text: "", at });
  return tokens;
}

/** The names of the functions that a formula or an expression calls. */
export const functionsIn = (source: string): string[] =>
  tokenize(source).flatMap(({ kind, text }, k, tokens) =>
    kind === "name" && tokens[k + 1].kind === "symbol" && tokens[k + 1].text === "(" ? text : [],
  );
