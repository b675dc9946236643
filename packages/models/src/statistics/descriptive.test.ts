import { complex, Matrix } from "@argand/linalg";
import { timesReal } from "@argand/linalg/views";
import { describe, expect, test } from "vitest";
import {
  ccor,
  ccov,
  cdescale,
  cexp,
  clog,
  complex2mat,
  complex2vec,
  covar,
  cscale,
  cvar,
  dcnorm,
  mat2complex,
  pcnorm,
  rcnorm,
  vec2complex,
} from "./index.ts";

const x = [complex(1, 2), complex(3, -1), complex(-2, 0.5), complex(4, 4), complex(0, -3)];
const y = [complex(2, -1), complex(1, 1), complex(0, 3), complex(-2, 2), complex(4, -1)];
const both = Matrix.from(x.map((value, i) => [value, y[i]]));
const near = (re, im = 0, digits = 11) => ({
  re: expect.closeTo(re, digits),
  im: expect.closeTo(im, digits),
});

describe("moments", () => {
  test.each([
    ["direct", near(-1.55, 5.5), near(-4.125, -5.075), near(-0.8599082170386, -0.6085515170226)],
    ["conjugate", near(12.95), near(-0.375, 4.675), near(-0.0363906202051, 0.4536697318902)],
  ] as const)(
    "the %s ones match their definitions, evaluated in R",
    (method, variance, covariance, correlation) => {
      expect([cvar(x, { method }), cvar(both, { method }).get(0, 0)]).toEqual([variance, variance]);
      expect([ccov(x, y, { method }), ccov(both, { method }).get(0, 1)]).toEqual([covariance, covariance]);
      expect(ccor(both, { method }).toArray()[0]).toEqual([near(1), correlation]);
      for (const size of [1e-300, 1, 1e300])
        expect(
          ccor(
            x.map((z) => timesReal(z, size)),
            y,
            { method },
          ),
        ).toEqual(correlation);
    },
  );

  test("covar is the covariance of the parts", () => {
    expect(covar(x).flat()).toEqual([5.7, 2.75, 2.75, 7.25].map((v) => expect.closeTo(v, 12)));
    expect(covar(both)[0][2] + covar(both)[1][3]).toBeCloseTo(-0.375, 12);
    expect(covar([null, ...x], { naAction: "omit", df: 5 })[0][0]).toBeCloseTo(4.56, 12);
  });

  test("awkward input is handled, or refused by name", () => {
    expect(cvar([0.1, 0.1, 0.1])).toEqual(complex(0));
    expect(cvar([1e15 + 1, 1e15 + 2, 1e15 + 3])).toEqual(near(1));
    expect(ccov([...x, null], [...y, 9], { naAction: "omit" })).toEqual(ccov(x, y));
    expect(() => cvar([1, null, 2])).toThrow("missing value at row 2");
    expect(() => cvar([])).toThrow("at least 2 values");
    expect(() => cvar([1, Infinity])).toThrow("row 2");
    expect(() => cvar([1e300, -1e300])).toThrow("too large");
    for (const moment of [ccov, ccor])
      expect(() => moment(Matrix.identity(2), Matrix.from([3, 5]))).toThrow("two vectors, or one Matrix");
    expect(() => ccov(x, [1, 2])).toThrow("y has 2 values");
    expect(() => ccor([1, 2], [3, 3])).toThrow("y has a direct variance of 0");
  });
});

describe("the complex normal", () => {
  const shape = { mu: complex(1, -2), sigma2: 2, varsigma2: complex(0.6, 0.8) };

  test("has the bivariate normal density", () => {
    expect(dcnorm(complex(1, 1))).toBeCloseTo(Math.exp(-2) / Math.PI, 15);
    // The covariance is [1.3, 0.4; 0.4, 0.7], of determinant 0.75, and z − μ = 1 + i.
    const log = -(0.7 - 0.8 + 1.3) / 1.5 - Math.log(2 * Math.PI * Math.sqrt(0.75));
    expect(dcnorm([complex(2, -1), null], { ...shape, log: true })).toEqual([expect.closeTo(log, 13), null]);
  });

  test.each([-1, -0.999999, -0.3, 0, 0.9, 0.9999999999, 1])(
    "gives a quadrant Sheppard's probability at correlation %d",
    (r) => {
      expect(pcnorm(complex(0), Infinity, { varsigma2: complex(0, r) })).toBeCloseTo(
        0.25 + Math.asin(r) / (2 * Math.PI),
        11,
      );
    },
  );

  test("keeps the digits of a far tail", () => {
    const options = { sigma2: 2, varsigma2: complex(0, 1) };
    expect(pcnorm(complex(-Infinity, 10), Infinity, options) / 7.619853024161e-24).toBeCloseTo(1, 10);
    expect(pcnorm(-Infinity, Infinity, shape)).toBeCloseTo(1, 13);
  });

  test("draws have the moments and the probabilities asked for", () => {
    const draws = rcnorm(40_000, shape);
    expect([cvar(draws), cvar(draws, { method: "conjugate" })]).toEqual([near(0.6, 0.8, 1), near(2, 0, 1)]);
    const inside = draws.filter(({ re, im }) => re > 0 && re < 2 && im > -2 && im < 0).length;
    expect(inside / draws.length).toBeCloseTo(pcnorm(complex(0, -2), complex(2, 0), shape), 2);
    expect(rcnorm(3, shape)).toEqual(draws.slice(0, 3));
    expect(rcnorm(3, { ...shape, seed: 2 })).not.toEqual(draws.slice(0, 3));
  });

  test("refuses what is no distribution or no rectangle", () => {
    expect(() => rcnorm(1, { varsigma2: 2 })).toThrow("at most sigma2");
    expect(() => rcnorm(1e12)).toThrow("10,000,000");
    expect(() => dcnorm(0, { varsigma2: -1 })).toThrow("on a line");
    expect(() => pcnorm(complex(1), complex(0))).toThrow("must not exceed");
    expect(() => pcnorm(0, Infinity)).toThrow("lower corner");
  });
});

describe("transforms", () => {
  test.each([
    ["normalisation", near(0.5, 5 / 7)],
    ["standardisation", near(-0.2 / Math.sqrt(5.7), 1.5 / Math.sqrt(7.25))],
    ["max", near(0.25, 0.5)],
  ] as const)("cdescale undoes %s, and gaps stay", (scaling, first) => {
    const scaled = cscale([...x, null], { scaling });
    expect(scaled[0]).toEqual(first);
    expect(cdescale(scaled, x, { scaling })).toEqual([...x.map(({ re, im }) => near(re, im)), null]);
  });

  test("clog and cexp act on each part", () => {
    expect(clog([complex(100, 1000), null], { base: 10 })).toEqual([near(2, 3), null]);
    expect(cexp([complex(0, 1)])).toEqual([near(1, Math.E)]);
    expect(() => clog([complex(1, -1)])).toThrow("imaginary part -1 at row 1");
    expect(() => cexp([1000])).toThrow("real part 1000");
    expect(() => cscale([])).toThrow("at least 1 value");
  });

  test("the real forms go there and back, and keep products", () => {
    for (const values of [[], x, [...x, null]]) expect(vec2complex(complex2vec(values))).toEqual(values);
    expect(complex2mat([[complex(1, 2)]]).flat()).toEqual([1, -2, 2, 1]);
    const real = Matrix.from(complex2mat(both));
    expect(mat2complex(real.transpose().times(real)).toArray()).toEqual(
      both
        .adjoint()
        .times(both)
        .toArray()
        .map((row) => row.map(({ re, im }) => near(re, im))),
    );
    expect(() => mat2complex(Matrix.diagonal([1, 2]))).toThrow("not of the form");
    expect(() => vec2complex([[1, 2, 3]])).toThrow("two columns");
  });
});
