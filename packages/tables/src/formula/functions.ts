import { type Complex, complex } from "@argand/linalg";
import {
  abs,
  arg,
  atan,
  cis,
  cisDegrees,
  conjugate,
  cos,
  cosh,
  exp,
  log,
  log10,
  sin,
  sinh,
  sqrt,
  tan,
  tanh,
  timesReal,
} from "@argand/linalg/views";

export const modulus = (z: Complex): Complex => complex(abs(z));
const argument = (z: Complex): Complex => complex(arg(z));
const realPart = (z: Complex): Complex => complex(z.re);
const imaginaryPart = (z: Complex): Complex => complex(z.im);

/** Functions of one complex number. */
export const ELEMENTARY: ReadonlyMap<string, (z: Complex) => Complex> = /* @__PURE__ */ new Map([
  ["log", log],
  ["log10", log10],
  ["exp", exp],
  ["sqrt", sqrt],
  ["sin", sin],
  ["cos", cos],
  ["tan", tan],
  ["atan", atan],
  ["sinh", sinh],
  ["cosh", cosh],
  ["tanh", tanh],
  ["conj", conjugate],
  ["abs", modulus],
  ["arg", argument],
  ["re", realPart],
  ["im", imaginaryPart],
  ["Conj", conjugate],
  ["Mod", modulus],
  ["Arg", argument],
  ["Re", realPart],
  ["Im", imaginaryPart],
]);

function compass(speed: number, degrees: number): Complex {
  const unit = cisDegrees(degrees);
  return complex(speed * unit.im, speed * unit.re);
}

/** Functions that make a complex number from two real ones. */
export const CONSTRUCTORS: ReadonlyMap<string, (a: number, b: number) => Complex> = /* @__PURE__ */ new Map([
  ["complex", complex],
  ["polar", (size: number, radians: number) => timesReal(cis(radians), size)],
  ["db", (decibels: number, degrees: number) => timesReal(cisDegrees(degrees), 10 ** (decibels / 20))],
  ["compass", compass],
]);

export const functionNames = (): string[] => [
  "I",
  "lag",
  "lead",
  "factor",
  "is.na",
  "par",
  ...CONSTRUCTORS.keys(),
  ...ELEMENTARY.keys(),
];
