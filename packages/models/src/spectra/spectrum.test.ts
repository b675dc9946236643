import { Matrix } from "@argand/linalg";
import { stack, toTable } from "@argand/tables";
import { describe, expect, test } from "vitest";
import { seededRandom } from "../probability/random.ts";
import { circularMeans } from "./smooth.ts";
import { SpectrumReader, spectrum } from "./spectrum.ts";

const series = (n, value) => Array.from({ length: n }, (_, t) => value(t));
const a = series(64, (t) => ({ re: Math.sin(t * t * 0.37), im: Math.cos(t * 1.1) }));
const b = series(64, (t) => ({ re: Math.cos(t * t * 0.21), im: Math.sin(t * t * 0.37 + 1) }));
const near = (re, im) => ({ re: expect.closeTo(re, 11), im: expect.closeTo(im, 11) });
const { normal } = seededRandom(1);
const noise = (n) => series(n, () => ({ re: normal(), im: normal() }));

describe("values from SciPy 1.10", () => {
  const overlapping = { segment: 16, overlap: 0.75 };
  test.each([
    [{ ...overlapping, window: "hamming" }, -0.008100109870562951, 0.1912142578767087],
    [{ ...overlapping, window: "blackman" }, -0.0036113046831356284, 0.18391700272699912],
    [{ ...overlapping, window: "rectangular" }, -0.06115349960448938, 0.21016761439904721],
    [{ method: "multitaper", halfWidth: 2.5 }, 0.07086151892224657, 0.1423568363761532],
    [{ method: "daniell", halfWidth: 2 }, -0.057903479119451706, 0.070087835770173],
  ])("the cross-spectrum with %j", (options, re, im) => {
    const { frequency, pairs } = spectrum({ a, b }, { rate: 2, ...options });
    expect(pairs[0].cross[frequency.indexOf(0.375)]).toEqual(near(re, im));
  });

  test("degrees of freedom, intervals and estimators", () => {
    const {
      frequency,
      df,
      series: [ofA],
      pairs: [pair],
    } = spectrum({ a, b }, { rate: 2, segment: 16 });
    const k = frequency.indexOf(0.375);
    expect(df).toBeCloseTo(13.363636363636363, 12);
    expect([ofA.lower[k], ofA.upper[k]]).toEqual([1.00248233, 4.83569393].map((x) => expect.closeTo(x, 7)));
    expect(pair.chanceCoherence[k]).toBeCloseTo(0.40977347798343855, 12);
    expect([pair.gainLower[k], pair.gainUpper[k]]).toEqual([0, expect.closeTo(0.262833383966527, 9)]);
    expect(pair.phaseUpper[k] - pair.phaseLower[k]).toBeCloseTo(2 * Math.PI, 12);
    expect(pair.h2[k]).toEqual(near(0.22950416861327438, 0.7211064911990502));
    expect(pair.hv[k]).toEqual(near(0.03166729715467502, 0.09949925386952027));
  });
});

test("an exact multiple is found by all three estimators", () => {
  const turned = a.map(({ re, im }) => ({ re: -3 * im, im: 3 * re }));
  const [{ transfer, h2, hv, coherence, phaseUpper }] = spectrum({ a, turned }).pairs;
  expect([transfer[3], h2[3], hv[3]]).toEqual([0, 1, 2].map(() => near(0, 3)));
  expect([coherence[3], phaseUpper[3]]).toEqual([expect.closeTo(1, 12), expect.closeTo(Math.PI / 2, 6)]);
});

test("the senses of rotation stay apart", () => {
  const z = noise(256).map(({ re, im }, t) => ({ re: re / 9 + Math.cos(t), im: im / 9 - Math.sin(t) }));
  const {
    frequency,
    series: [{ power }],
  } = spectrum({ z }, { rate: 2 * Math.PI });
  expect(frequency[power.indexOf(Math.max(...power))]).toBeCloseTo(-1, 1);
});

test.each([{}, { segment: 37, overlap: 0.9 }, { method: "multitaper" }, { method: "daniell", segment: 100 }])(
  "batches give what the whole gives, with %j",
  (options) => {
    // The first rows are real, which must not make the spectrum one-sided.
    const table = toTable({ x: [...series(200, normal), ...noise(500)], y: series(700, normal) });
    const reader = new SpectrumReader(options);
    for (let row = 0; row < 700; row += 70) reader.add(stack([table], row, row + 70));
    expect(reader.finish()).toEqual(spectrum(table, options));
  },
);

test("a segment with a missing value is left out, and its neighbours count as independent", () => {
  const result = spectrum({ x: noise(65).map((z, t) => (t === 20 ? null : z)) }, { segment: 16 });
  expect(result.warnings).toEqual(["Left out 2 of 7 segments for a missing value."]);
  expect(result.df).toBeCloseTo((2 * 25) / (5 + (2 * 3) / 36), 12);
});

test("coherence from too few segments is null", () => {
  const one = spectrum({ a, b }, { segment: 64 });
  expect(new Set(one.pairs[0].coherence)).toEqual(new Set([null]));
  expect(one.warnings[0]).toContain("too few for coherence");
  const two = spectrum({ a, b, c: noise(64) }, { segment: 32, overlap: 0 });
  expect(two.pairs[0].coherence).not.toContain(null);
  expect(new Set(two.pairs[0].partialCoherence)).toEqual(new Set([null]));
});

test("a series that repeats another leaves no partial coherence", () => {
  const { pairs, warnings } = spectrum({ a, b, again: a });
  expect(new Set(pairs[0].partialCoherence)).toEqual(new Set([null]));
  expect(warnings[0]).toContain("combination of others");
});

test("leakage and bursts are reported, and steady noise is not", () => {
  const x = noise(4096);
  const tone = x.map(({ re, im }, t) => ({ re: re + 300 * Math.cos(t), im }));
  const burst = x.map((z, t) => (t === 1000 ? { re: 200, im: 0 } : z));
  for (const method of ["welch", "multitaper", "daniell"])
    expect(spectrum({ x }, { method }).warnings).toEqual([]);
  expect(spectrum({ tone }, { method: "daniell" }).warnings).toEqual([expect.stringContaining("leaked")]);
  expect(spectrum({ tone }, { method: "daniell", window: "blackman" }).warnings).toEqual([]);
  expect(spectrum({ burst }).warnings).toEqual([expect.stringContaining("a few segments")]);
});

test.each([1e-120, 1e120])("coherence is the same in units of %d", (unit) => {
  const scaled = Matrix.from(a.map((z, t) => [z, b[t]])).times(unit);
  expect(spectrum(scaled).pairs[0].coherence).toEqual(
    spectrum({ a, b }).pairs[0].coherence.map((x) => expect.closeTo(x, 12)),
  );
});

test("a clock among the default columns is reported", () => {
  const data = { t: series(64, (t) => t), a };
  expect(spectrum(data).warnings[0]).toContain('"t" rises at every row');
  expect(spectrum(data, { columns: ["t", "a"] }).warnings.join()).not.toContain("rises");
});

test("a result prints, and survives cloning and JSON", () => {
  const result = spectrum({ a, b, label: series(64, () => "u") }, { window: "rectangular" });
  expect(String(result)).toContain("a → b");
  expect(structuredClone(result)).toEqual(result);
  expect(JSON.parse(JSON.stringify(result)).pairs[0].gain).toEqual(result.pairs[0].gain);
});

test("smoothing keeps a small value beside a huge one", () => {
  expect([...circularMeans(Float64Array.of(3e30, 3, 6, 9, 12), 1)]).toEqual(
    [1e30, 1e30, 6, 9, 1e30].map((x) => expect.closeTo(x, x > 10 ? -16 : 12)),
  );
});

const wide = (count, rows) => Object.fromEntries(series(count, (j) => [`s${j}`, new Float64Array(rows)]));

test.each([
  [{ a, c: series(64, () => 0.1) }, {}, '"c" is constant'],
  [{ a }, { segment: 128 }, "A segment needs 128 rows, but the data have 64. Give a shorter segment."],
  [{ x: [1, 2] }, {}, "A segment needs 4 rows"],
  [{ x: [1, 2, null, 4, 5] }, {}, "Every segment of 4 rows has a missing value"],
  [{ x: [1, 2, Number.POSITIVE_INFINITY, 4] }, {}, "not finite at row 3"],
  [{ x: [1e200, 0, 0, 1e200] }, {}, "beyond double precision"],
  [{ x: ["u", "v"] }, {}, "at least 1 numeric column"],
  [{ a }, { columns: ["a", "A"] }, "named twice"],
  [{ a }, { method: "multitaper", window: "hann" }, "does not apply"],
  [{ a }, { method: "daniell", halfWidth: 32 }, "at most 31"],
  [wide(101, 8), {}, "at most 100 series"],
  [wide(100, 128), { segment: 128 }, "at most 101 rows"],
])("refusal %#", (data, options, message) => {
  expect(() => spectrum(data, options)).toThrow(message);
});
