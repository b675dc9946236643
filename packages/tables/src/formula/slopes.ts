// Each operation's value and derivatives, over arrays of (re, im) pairs.

import { type Complex, complex } from "@argand/linalg";
import {
  cis,
  cos,
  cosh,
  isZero,
  log,
  minus,
  negate,
  ONE,
  over,
  plus,
  power,
  sin,
  sinh,
  times,
  timesReal,
  ZERO,
} from "@argand/linalg/views";
import { beyondFinite, parallel } from "./circuits.ts";
import { CONSTRUCTORS, ELEMENTARY } from "./functions.ts";
import { MISSING } from "./vectors.ts";

/** The operands x and y, and room for f, ∂f/∂x and ∂f/∂y. */
export type Buffers = Readonly<Record<"x" | "y" | "f" | "dx" | "dy", Float64Array>>;

/** Fills the first `end` numbers of f, and of the slopes that it has. */
export type Kernel = (buffers: Buffers, end: number) => void;

const read = (pairs: Float64Array, at: number): Complex => complex(pairs[at] + 0, pairs[at + 1] + 0);

function write(pairs: Float64Array, at: number, { re, im }: Complex): void {
  pairs[at] = re;
  pairs[at + 1] = im;
}

/** f, ∂f/∂x and ∂f/∂y at one point. */
type Rule = (x: Complex, y: Complex) => readonly Complex[];

function apply(rule: Rule, { x, y, f, dx, dy }: Buffers, at: number): void {
  const results = rule(read(x, at), read(y, at));
  write(f, at, results[0]);
  write(dx, at, results[1]);
  write(dy, at, results[2] ?? ZERO);
}

const kernelOf =
  (rule: Rule): Kernel =>
  (buffers, end) => {
    for (let at = 0; at < end; at += 2) apply(rule, buffers, at);
  };

const square = (z: Complex): Complex => times(z, z);
const I: Complex = { re: 0, im: 1 };

/** The s of df = s·dz, from z and f. For a function with real values, df = Re(s·dz). */
const SLOPES: Readonly<Record<string, (z: Complex, f: Complex) => Complex>> = {
  log: (z) => over(ONE, z),
  log10: (z) => over(complex(Math.LOG10E), z),
  exp: (_, f) => f,
  sqrt: (_, f) => over(complex(0.5), f),
  sin: cos,
  cos: (z) => negate(sin(z)),
  tan: (_, f) => plus(ONE, square(f)),
  atan: (z) => over(ONE, plus(ONE, square(z))),
  sinh: cosh,
  cosh: sinh,
  tanh: (_, f) => minus(ONE, square(f)),
  conj: () => ONE,
  abs: (z, f) => (isZero(z) ? ONE : over(f, z)),
  arg: (z) => over(negate(I), z),
  re: () => ONE,
  im: () => negate(I),
};

const DEGREE = Math.PI / 180;

/** The derivatives in each real argument, from the first and from f at 1 in its place. */
const CONSTRUCTOR_SLOPES: Readonly<Record<string, (f: Complex, unit: Complex) => Complex[]>> = {
  complex: () => [ONE, I],
  polar: (f, unit) => [unit, times(f, I)],
  db: (f) => [timesReal(f, Math.LN10 / 20), times(f, complex(0, DEGREE))],
  compass: (f, unit) => [unit, times(f, complex(0, -DEGREE))],
};

const add: Kernel = ({ x, y, f }, end) => {
  for (let at = 0; at < end; at++) f[at] = x[at] + y[at];
};

const subtract: Kernel = ({ x, y, f }, end) => {
  for (let at = 0; at < end; at++) f[at] = x[at] - y[at];
};

const multiply: Kernel = ({ x, y, f }, end) => {
  for (let at = 0; at < end; at += 2) {
    f[at] = x[at] * y[at] - x[at + 1] * y[at + 1];
    f[at + 1] = x[at] * y[at + 1] + x[at + 1] * y[at];
  }
};

/** Whether a squared modulus is far from overflow and underflow. If not, a kernel leaves the row to a careful rule. */
const isModerate = (norm: number): boolean => norm > 1e-150 && norm < 1e150;

const quotient: Rule = (x, y) => {
  // An open circuit stays open whatever x is.
  if (isZero(y)) return [beyondFinite("/", x, y), ZERO, MISSING];
  const f = over(x, y);
  return [f, over(ONE, y), negate(over(f, y))];
};

const divide: Kernel = (buffers, end) => {
  const { x, y, f, dx, dy } = buffers;
  for (let at = 0; at < end; at += 2) {
    const norm = y[at] * y[at] + y[at + 1] * y[at + 1];
    const re = y[at] / norm;
    const im = -y[at + 1] / norm;
    dx[at] = re;
    dx[at + 1] = im;
    f[at] = x[at] * re - x[at + 1] * im;
    f[at + 1] = x[at] * im + x[at + 1] * re;
    dy[at] = f[at + 1] * im - f[at] * re;
    dy[at + 1] = -f[at] * im - f[at + 1] * re;
    if (!isModerate(norm)) apply(quotient, buffers, at);
  }
};

/** f = xy/(x + y), so ∂f/∂x = (f/x)². */
const branches: Rule = (x, y) => {
  const f = parallel(x, y);
  const slope = (z: Complex) => (isZero(z) ? ONE : Number.isFinite(z.re) ? square(over(f, z)) : ZERO);
  return [f, slope(x), slope(y)];
};

const shunt: Kernel = (buffers, end) => {
  const { x, y, f, dx, dy } = buffers;
  for (let at = 0; at < end; at += 2) {
    const re = x[at] + y[at];
    const im = x[at + 1] + y[at + 1];
    const norm = re * re + im * im;
    // a + bi = y/(x + y), and c + di = x/(x + y)
    const a = (y[at] * re + y[at + 1] * im) / norm;
    const b = (y[at + 1] * re - y[at] * im) / norm;
    const c = (x[at] * re + x[at + 1] * im) / norm;
    const d = (x[at + 1] * re - x[at] * im) / norm;
    f[at] = x[at] * a - x[at + 1] * b;
    f[at + 1] = x[at] * b + x[at + 1] * a;
    dx[at] = a * a - b * b;
    dx[at + 1] = 2 * a * b;
    dy[at] = c * c - d * d;
    dy[at + 1] = 2 * c * d;
    if (!isModerate(norm)) apply(branches, buffers, at);
  }
};

const anyPower: Rule = (x, y) => {
  const f = power(x, y);
  if (!isZero(x)) return [f, times(y, over(f, x)), times(f, log(x))];
  return [f, isZero(y) ? ZERO : times(y, power(x, minus(y, ONE))), ZERO];
};

/** xʸ = exp(y·log x). In a sweep every x has one angle, so its sine and cosine are kept from row to row. */
const raise: Kernel = (buffers, end) => {
  const { x, y, f, dx, dy } = buffers;
  let [lastTurn, unit] = [0, ONE];
  for (let at = 0; at < end; at += 2) {
    const norm = x[at] * x[at] + x[at + 1] * x[at + 1];
    if (y[at + 1] !== 0 || !isModerate(norm)) {
      apply(anyPower, buffers, at);
      continue;
    }
    const logSize = Math.log(norm) / 2;
    const angle = x[at] === 0 ? (Math.sign(x[at + 1]) * Math.PI) / 2 : Math.atan2(x[at + 1] + 0, x[at]);
    if (angle * y[at] !== lastTurn) {
      lastTurn = angle * y[at];
      unit = cis(lastTurn);
    }
    const size = y[at] === 2 ? norm : Math.exp(y[at] * logSize);
    const re = size * unit.re;
    const im = size * unit.im;
    f[at] = re;
    f[at + 1] = im;
    dx[at] = ((re * x[at] + im * x[at + 1]) / norm) * y[at];
    dx[at + 1] = ((im * x[at] - re * x[at + 1]) / norm) * y[at];
    dy[at] = re * logSize - im * angle;
    dy[at + 1] = re * angle + im * logSize;
  }
};

/** How a change in an operand reaches f: times a buffer, or times a number for each part. */
export type Factor = keyof Buffers | readonly [re: number, im: number];

export interface Operation {
  readonly kernel: Kernel;
  /** The factors that apply in turn, for x and for y. */
  readonly factors: readonly (readonly Factor[])[];
}

const SLOPED: Operation["factors"] = [["dx"], ["dy"]];

const OPERATIONS: Readonly<Record<string, Operation>> = {
  "+": { kernel: add, factors: [[], []] },
  "-": { kernel: subtract, factors: [[], [[-1, -1]]] },
  "*": { kernel: multiply, factors: [["y"], ["x"]] },
  "/": { kernel: divide, factors: SLOPED },
  "^": { kernel: raise, factors: SLOPED },
  par: { kernel: shunt, factors: SLOPED },
};

/** An operator or function by name, or undefined if it has no derivative. */
export function operationOf(name: string): Operation | undefined {
  const [construct, elementary] = [CONSTRUCTORS.get(name), ELEMENTARY.get(name)];
  if (construct) {
    const rule: Rule = (x, y) => {
      const f = x.im === 0 && y.im === 0 ? construct(x.re, y.re) : MISSING;
      return [f, ...CONSTRUCTOR_SLOPES[name](f, construct(1, y.re))];
    };
    return { kernel: kernelOf(rule), factors: SLOPED };
  }
  if (!elementary) return OPERATIONS[name];
  const plain = name === "Mod" ? "abs" : name.toLowerCase();
  const slope = SLOPES[plain];
  const rule: Rule = (z) => {
    const f = elementary(z);
    return [f, slope(z, f)];
  };
  const isReal = ["abs", "arg", "re", "im"].includes(plain);
  const last: Factor[] = isReal ? [[1, 0]] : plain === "conj" ? [[1, -1]] : [];
  return { kernel: kernelOf(rule), factors: [["dx", ...last]] };
}
