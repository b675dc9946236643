// The Python literals that a NumPy header is written in. They are parsed, and never run.

export type Literal = string | number | boolean | null | Literal[] | Map<Literal, Literal>;

const TOKEN = /[[\](){}]|-?\d+|True|False|None|'(?:[^'\\]|\\.)*'|"(?:[^"\\]|\\.)*"/gs;
/** Separators, and the marks that Python 2 puts on long integers and Unicode strings. */
const BETWEEN_TOKENS = /^[\s,:Lu]*$/;
const ESCAPE = /\\(?:x([\da-f]{2})|u([\da-f]{4})|U00(0[\da-f]{5})|(.))/gs;
const CONTROLS: Readonly<Record<string, string>> = { n: "\n", r: "\r", t: "\t" };
const DEEPEST = 32;

function atom(token: string): Literal {
  if (token === "None") return null;
  if (token === "True" || token === "False") return token === "True";
  if (!/^['"]/.test(token)) return Number(token);
  return token
    .slice(1, -1)
    .replace(ESCAPE, (_, byte, short, long, other) =>
      other ? (CONTROLS[other] ?? other) : String.fromCodePoint(Number.parseInt(byte ?? short ?? long, 16)),
    );
}

const toMap = (items: Literal[]): Literal =>
  new Map(items.flatMap((key, k): [Literal, Literal][] => (k % 2 ? [] : [[key, items[k + 1] ?? null]])));

/** Tuples become arrays, as lists do. Undefined if the text is not one literal. */
export function parseLiteral(text: string): Literal | undefined {
  const open: Literal[][] = [[]];
  let end = 0;
  for (const { 0: token, index } of text.matchAll(TOKEN)) {
    if (!BETWEEN_TOKENS.test(text.slice(end, index)) || open.length > DEEPEST) return undefined;
    end = index + token.length;
    if ("[({".includes(token)) open.push([]);
    else {
      const items = "])}".includes(token) ? open.pop() : undefined;
      if (open.length === 0) return undefined;
      open[open.length - 1].push(items ? (token === "}" ? toMap(items) : items) : atom(token));
    }
  }
  return open.length === 1 && open[0].length === 1 ? open[0][0] : undefined;
}
