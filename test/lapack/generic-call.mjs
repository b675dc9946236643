// Calls any routine with arguments that are made from the table of signatures.
import * as lapack from "@argand/linalg/lapack";

const ORDER = 6;
const LENGTH = 4096;
const LETTERS = [..."VAISEBUNLRCFOGQ1"];
const NUMBERS = {
  ilo: 1,
  il: 1,
  kl: 2,
  ku: 2,
  kd: 2,
  ka: 2,
  kb: 1,
  itype: 1,
  ijob: 1,
  vl: -1,
  vu: 1,
  abstol: 0,
  trans: 111,
  trans_type: 111,
  prec_type: 214,
};

/** The first choice for an argument, then others to try while the routine refuses it. */
function choices({ name, type }, Real, special) {
  if (type === "char") return LETTERS;
  if (type === "bool") return [true];
  if (type === "callback") return [(w) => w.re > 0];
  if (type === "complex") return [{ re: special, im: 1 }];
  if (type === "real") return [NUMBERS[name] ?? 0.5, 0];
  if (type === "int")
    return [NUMBERS[name] ?? (/^ld/.test(name) ? 4 * ORDER : /^inc/.test(name) ? 1 : ORDER), 3, 2, 1, 0, 12];
  if (/^(int|bool)/.test(type))
    return [(k) => (k % ORDER) + 1, () => 1, () => 0].map((entry) =>
      new Int32Array(LENGTH).map((_, k) => entry(k)),
    );
  const entry = (k) => (k % 5 === 2 ? special : 1.5 + Math.sin(k));
  return [new Real(LENGTH).map((_, k) => entry(k)), new Real(LENGTH).fill(1)];
}

/**
 * Calls a routine until it accepts its arguments, and gives them by name. Some entries of each array are `special`.
 * Throws the refusal of an argument for which no choice is left.
 */
export function callGenerically({ name, args, Real }, special) {
  const options = new Map(
    args.filter((arg) => arg.passed).map((arg) => [arg.name, [...choices(arg, Real, special)]]),
  );
  for (;;) {
    const given = Object.fromEntries([...options].map(([argument, [first]]) => [argument, first]));
    try {
      lapack[name](...Object.values(given).map((value) => value.slice?.() ?? value));
      return given;
    } catch (error) {
      if (!(error instanceof lapack.ArgumentError)) throw error;
      const remaining = options.get(error.argument);
      remaining.shift();
      if (remaining.length === 0) throw error;
    }
  }
}
