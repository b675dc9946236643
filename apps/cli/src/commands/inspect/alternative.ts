// What to try beside a first linear fit, where the columns show what kind of data they are.
import { spellName } from "@argand/tables";
import type { ColumnProfile } from "./profile.ts";

export interface Alternative {
  /** What the command is for, as a heading. */
  readonly purpose: string;
  /** Its name, and then the arguments that follow the file. */
  readonly words: readonly string[];
}

/** Fewer rows give a spectrum too coarse to be worth a look. */
const SPECTRUM_ROWS = 256;
const EXPONENT = 0.8;
const BOUNDS = ["--lower", "R0 = 0, R1 = 0, Q = 0, a = 0", "--upper", "a = 1"];

/** One depressed arc, which starts with the span of the moduli and with its top in the middle of the sweep. */
export function circuitFor(impedance: ColumnProfile, frequency: ColumnProfile): Alternative | null {
  const [least, most, low, high] = [impedance.min, impedance.max, frequency.min, frequency.max].map(Number);
  // The formula takes hertz.
  if (!(least > 0 && most > least && low > 0) || /[kMGm]Hz|rad/.test(frequency.name)) return null;
  const middle = 2 * Math.PI * Math.sqrt(low) * Math.sqrt(high);
  const start = { R0: least, R1: most - least, Q: 1 / ((most - least) * middle ** EXPONENT), a: EXPONENT };
  const [z, f] = [impedance.name, frequency.name].map(spellName);
  const values = Object.entries(start).map(([name, value]) => `${name} = ${Number(value.toPrecision(2))}`);
  const formula = `${z} ~ R0 + par(R1, 1 / (Q * (2i * pi * ${f})^a))`;
  return {
    purpose: "A first circuit, if this is an impedance spectrum",
    words: ["cnls", formula, "--start", values.join(", "), ...BOUNDS, "--weights", `1 / abs(${z})^2`],
  };
}

export const spectrumFor = ({ name, count }: Pick<ColumnProfile, "name" | "count">): Alternative | null =>
  count < SPECTRUM_ROWS || name.startsWith("-")
    ? null
    : { purpose: "Its spectrum, if the rows are evenly spaced in time", words: ["spectrum", name] };
