import type { Complex } from "@argand/linalg";
import { isZero, ONE, ZERO } from "@argand/linalg/views";
import type { TextColumn } from "../table/table.ts";
import {
  commonLength,
  entry,
  lengthOf,
  MISSING,
  type Numbers,
  tabulate,
  textEntry,
  UNDEFINED,
  type Vector,
} from "./vectors.ts";

const truth = (holds: boolean): Complex => (holds ? ONE : ZERO);

const logical = (rows: number, value: (row: number) => Complex): Numbers => ({
  ...tabulate(rows, value),
  logical: true,
});

export const logicalConstant = (holds: boolean): Numbers => logical(1, () => truth(holds));

/** MISSING or UNDEFINED if either value is. A plain infinity is neither, so a subset can leave it out. */
function unknown(x: Complex, y: Complex): Complex | undefined {
  if (Number.isNaN(x.re) || Number.isNaN(y.re)) return MISSING;
  return Number.isNaN(x.im) || Number.isNaN(y.im) ? UNDEFINED : undefined;
}

function holds<T extends number | string>(operator: string, x: T, y: T): boolean {
  if (x === y) return operator !== "!=" && operator.endsWith("=");
  return operator === "!=" || operator.startsWith(x < y ? "<" : ">");
}

export function compareNumbers(operator: string, a: Numbers, b: Numbers): Numbers {
  const ordering = operator !== "==" && operator !== "!=";
  return logical(commonLength(a, b), (row) => {
    const [x, y] = [entry(a, row), entry(b, row)];
    const notKnown = unknown(x, y);
    if (notKnown) return notKnown;
    if (ordering && (x.im !== 0 || y.im !== 0)) return UNDEFINED;
    return truth(x.im === y.im ? holds(operator, x.re, y.re) : operator === "!=");
  });
}

export function compareText(operator: string, a: TextColumn, b: TextColumn): Numbers {
  return logical(commonLength(a, b), (row) => {
    const [x, y] = [textEntry(a, row), textEntry(b, row)];
    return x === null || y === null ? MISSING : truth(holds(operator, x, y));
  });
}

/** Three-valued `&` and `|`: one side decides the answer even where the other is not known. */
export function connect(operator: "&" | "|", a: Numbers, b: Numbers): Numbers {
  const decisive = operator === "|";
  const decides = (z: Complex): boolean => !unknown(z, z) && isZero(z) !== decisive;
  return logical(commonLength(a, b), (row) => {
    const [x, y] = [entry(a, row), entry(b, row)];
    return decides(x) || decides(y) ? truth(decisive) : (unknown(x, y) ?? truth(!decisive));
  });
}

export const not = (a: Numbers): Numbers => compareNumbers("==", a, logicalConstant(false));

export const isMissing = (a: Vector): Numbers =>
  logical(lengthOf(a), (row) => truth(a.kind === "text" ? a.values[row] === null : Number.isNaN(a.re[row])));

/** Text that only ever says true or false, in any letter case, as logical values. Anything else is left alone. */
export function readTruthValues(a: Vector): Vector {
  if (a.kind !== "text" || !a.values.every((text) => text === null || /^(true|false)$/i.test(text))) return a;
  return logical(a.values.length, (row) => {
    const text = a.values[row];
    return text === null ? MISSING : truth(text.toLowerCase() === "true");
  });
}
