import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { refusal } from "../formula/testing/refusal.ts";
import { cellValue, parseComplex } from "./cell.ts";

const seeded = { seed: 1, numRuns: 1000 };
const finite = fc.oneof(
  fc.double({ noNaN: true, noDefaultInfinity: true }),
  fc.tuple(fc.integer(), fc.integer({ min: 1 })).map(([a, b]) => a / b),
);

describe("a cell", () => {
  test.each([
    ...[
      "1.5-2i",
      " (1.500000000000000000e+00-2.000000000000000000e+00j)",
      "(1.5+-2j)",
      "1.5+-2i",
      "[1.5-2.j]",
    ],
    ...[
      "1.5 - 2.0im",
      "1.5f0 - 2.0f0im",
      "1.5 - 2.*I",
      "15.*^-1-2.*I",
      "3/2 - (4*I)/2",
      "0.1500D+01 -0.2000D+01i",
    ],
    ...["(1.5,-2)", "  ( 1.5 , -2.0 )", "1.5e+000,-2.0e+000", "1.500000 -2.000000 i", "1.5-j2", "1.5-i*2"],
    ...["-2i+1.5", "1.5−2J", "１．５-2i", "complex(1.5, -2)", "np.complex128(1.5-2j)", "+1.5-2i"],
  ])("%s is 1.5-2i", (text) => expect(parseComplex(text)).toEqual({ re: 1.5, im: -2 }));

  test.each([
    ["2j", 0, 2],
    ["i", 0, 1],
    ["-I", 0, -1],
    ["1+i", 1, 1],
    ["(-0-2j)", -0, -2],
    [".5", 0.5, 0],
    ["1e+05+1e-05i", 1e5, 1e-5],
    ["2∠90°", 0, 2],
    ["(2.0e+001dB,1.8e+002°)", -10, 0],
    ["Inf-Infi", Infinity, -Infinity],
    ["Inf - Inf*im", Infinity, -Infinity],
    ["-1.#INF", -Infinity, 0],
    ["(-nan(ind),3)", NaN, 3],
    ["(nan+nanj)", NaN, NaN],
    ["#N/A", NaN, NaN],
    ["", NaN, NaN],
  ])("%j is (%d, %d)", (text, re, im) => expect(parseComplex(text)).toEqual({ re, im }));

  test("in polar form has the stated modulus and angle", () => {
    const { re, im } = parseComplex("2.5∠-53.13°");
    expect(Math.hypot(re, im)).toBeCloseTo(2.5, 14);
    expect((Math.atan2(im, re) * 180) / Math.PI).toBeCloseTo(-53.13, 12);
    expect(parseComplex("2∠0.5 rad").im).toBe(2 * Math.sin(0.5));
  });

  test.each([
    "3+4k",
    "0.1000-119",
    "1,5",
    "1 2",
    "1+2",
    "1i+2i",
    "1e",
    "0x10",
    "2∠30",
    "(5)",
    "1/2",
    "******",
    "--1",
    ".",
    "1.5.2",
  ])("%s is refused", (text) =>
    expect(refusal(() => parseComplex(text))).toMatch(/^data: .* is not a complex number/),
  );

  test("may have decimal commas, where (1,5) is ambiguous", () => {
    expect(cellValue("1,5-2,25i", ",")).toEqual({ re: 1.5, im: -2.25 });
    expect(cellValue("(1,5;-2,0)", ",")).toEqual({ re: 1.5, im: -2 });
    expect(cellValue("(1,5)", ",")).toBeUndefined();
    expect(cellValue("1.5", ",")).toBeUndefined();
  });
});

describe("at full precision", () => {
  const signed = (write) => (x) => (x < 0 || Object.is(x, -0) ? "-" : "+") + write(Math.abs(x));
  const shortest = signed(String);
  const long = signed((x) => x.toExponential(18));
  const spaced = (x) => ` ${shortest(x)[0]} ${shortest(x).slice(1)}`;
  test.each(
    Object.entries({
      R: (re, im) => `${shortest(re)}${shortest(im)}i`,
      NumPy: (re, im) => ` (${long(re)}${long(im)}j)`,
      MATLAB: (re, im) => `${shortest(re)}+${shortest(im).replace(/^\+/, "")}i`,
      Julia: (re, im) => `${shortest(re)}${spaced(im)}im`,
      Mathematica: (re, im) => `${shortest(re)}${spaced(im)}*I`.replaceAll("e", "*^"),
      "C++": (re, im) => `(${shortest(re)},${shortest(im)})`,
      Fortran: (re, im) => `  (${long(re)},${long(im)})`.replaceAll("e", "D"),
      LTspice: (re, im) => `${long(re)},${long(im)}`,
      LabVIEW: (re, im) => `${long(re)} ${long(im)} i`,
      engineers: (re, im) => `${shortest(re)}${shortest(im).replace(/^./, "$&j")}`,
    }),
  )("any value as written by %s reads back exactly", (_writer, write) => {
    const property = fc.property(finite, finite, (re, im) => {
      expect(parseComplex(write(re, im))).toEqual({ re, im });
    });
    fc.assert(property, { ...seeded, numRuns: 300 });
  });

  test("any digits round as the engine rounds them", () => {
    const digits = fc.bigInt({ min: 0n, max: 10n ** 23n }).map(String);
    const property = fc.property(
      digits,
      fc.nat(23),
      fc.integer({ min: -30, max: 30 }),
      (all, point, power) => {
        const text = `${all.slice(0, point)}.${all.slice(point)}e${power}`;
        return parseComplex(text).re === Number(text);
      },
    );
    fc.assert(property, { ...seeded, numRuns: 20_000 });
  });

  test.each([
    "9007199254740993",
    "9007199254740995",
    "4503599627370496.5",
    "4503599627370497.5",
    "9007199254740993.0001",
  ])("%s, at or near a tie, rounds to even", (text) => expect(parseComplex(text).re).toBe(Number(text)));
});

test("arbitrary text gives a number or one of our errors", () => {
  const piece = fc.constantFrom(..."0159+-.,;eEdijI()[]*^/∠° ", "inf", "nan", "im", "dB", "rad");
  const text = fc.oneof(fc.string({ unit: piece }), fc.string({ unit: "binary" }));
  const property = fc.property(text, (cell) => {
    const outcome = refusal(() => expect(parseComplex(cell).re).toBeTypeOf("number"));
    expect(outcome).toMatch(/^(accepted|data:)/);
  });
  fc.assert(property, {
    ...seeded,
    numRuns: 5000,
    examples: [["1∠inf°"], ["1".repeat(1e6)], [" ".repeat(1e6)]],
  });
});
