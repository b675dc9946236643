// The orthogonal, least squares and auxiliary routines beside reference LAPACK, on the same arguments.

import * as lapack from "@argand/linalg/lapack";
import { describe, expect, test } from "vitest";
import { precisions } from "../../packages/linalg/src/testing/border.ts";
import { multiply } from "../../packages/linalg/src/testing/dense.ts";
import { random } from "../../packages/linalg/src/testing/generate.ts";
import { openNative } from "./native.mjs";

const reference = openNative("reference");

/** Every combination of one item from each list. */
const combinations = (...lists) =>
  lists.reduce((all, list) => all.flatMap((some) => [...list].map((item) => [...some, item])), [[]]);

const numbersOf = (value) =>
  typeof value === "object"
    ? Object.keys(value)
        .sort()
        .flatMap((key) => numbersOf(value[key]))
    : value === undefined
      ? []
      : [value];

describe.each(precisions)("$prefix routines agree with reference LAPACK", ({ prefix, Type, epsilon }) => {
  let seed = 1;
  /** Random complex entries, also good as twice as many real ones. */
  const entries = (count, size = 1) => Type.from(random(count, 1, seed++).data, (x) => x * size);
  const scalar = () => {
    const [re, im] = entries(1);
    return { re, im };
  };
  const pick = (z, c) => (prefix === "z" ? z : c);

  /** Calls both on copies, compares all arrays and results, and gives the reference's arrays. */
  function agree(name, ...args) {
    const [ours, theirs] = [lapack, reference].map((library) => {
      const copies = args.map((arg) => (ArrayBuffer.isView(arg) ? arg.slice() : arg));
      const result = library[name](...copies);
      return [...copies.filter(ArrayBuffer.isView), numbersOf(result)];
    });
    theirs.forEach((expected, k) => {
      const size = expected.reduce((most, x) => Math.max(most, Math.abs(x)), 0);
      const error = expected.reduce((most, x, i) => Math.max(most, Math.abs(x - ours[k][i])), 0);
      const label = `${name}(${args.filter((arg) => typeof arg !== "object")}), array ${k}`;
      expect(ours[k].length, label).toBe(expected.length);
      expect(error, label).toBeLessThanOrEqual(expected instanceof Int32Array ? 0 : 1000 * epsilon * size);
    });
    return theirs;
  }

  const families = [
    [
      `${prefix}geqrf ${prefix}geqr2 ${prefix}geqr2p ${prefix}geqrfp`,
      `${prefix}ungqr ${prefix}ung2r`,
      `${prefix}unmqr ${prefix}unm2r`,
      false,
    ],
    [
      `${prefix}geqlf ${prefix}geql2`,
      `${prefix}ungql ${prefix}ung2l`,
      `${prefix}unmql ${prefix}unm2l`,
      false,
    ],
    [`${prefix}gelqf ${prefix}gelq2`, `${prefix}unglq ${prefix}ungl2`, `${prefix}unmlq ${prefix}unml2`, true],
    [`${prefix}gerqf ${prefix}gerq2`, `${prefix}ungrq ${prefix}ungr2`, `${prefix}unmrq ${prefix}unmr2`, true],
  ];
  test.each(families)("%s, with Q formed and applied", (factors, forms, products, byRows) => {
    for (const [name, [order, k]] of combinations(factors.split(" "), [
      [1, 1],
      [7, 3],
      [60, 35],
    ])) {
      const [m, n] = byRows ? [k, order] : [order, k];
      agree(name, n, m, entries((n + 1) * m), n + 1, entries(k));
      const [a, tau] = agree(name, m, n, entries((m + 1) * n), m + 1, entries(k));
      for (const form of forms.split(" ")) agree(form, m, n, k, a, m + 1, tau);
      for (const [product, side, trans] of combinations(products.split(" "), "LR", "NC")) {
        const [rows, columns] = side === "L" ? [order, 6] : [6, order];
        agree(product, side, trans, rows, columns, k, a, m + 1, tau, entries(61 * columns), 61);
      }
    }
  });

  test("compact WY", () => {
    for (const [m, n] of [
      [1, 1],
      [9, 5],
      [60, 35],
    ]) {
      const [a, t] = [entries(61 * n), new Type(72 * n)];
      const [v, factor] = agree(`${prefix}geqrt2`, m, n, a, 61, t, 36);
      agree(`${prefix}geqrt3`, m, n, a, 61, t, 36);
      agree(`${prefix}geqrt`, m, n, Math.min(n, 4), a, 61, t, 36);
      for (const trans of "NC")
        agree(`${prefix}gemqrt`, "L", trans, m, 3, n, n, v, 61, factor, 36, entries(183), 61);
    }
  });

  test("one reflector", () => {
    for (const [name, n, size] of combinations(
      [`${prefix}larfg`, `${prefix}larfgp`],
      [0, 1, 2, 9],
      [1, pick(1e-305, 1e-35), pick(1e300, 1e30)],
    )) {
      for (const re of [size, -size])
        agree(name, n, { re: Type.of(re)[0], im: Type.of(size / 4)[0] }, entries(20, size), 2);
    }
    for (const re of [2, 0, -2]) agree(`${prefix}larfgp`, 3, { re, im: 0 }, new Type(4), 1);
    for (const [side, inc] of combinations("LR", [1, 2, -2])) {
      agree(`${prefix}larf`, side, 7, 12, entries(24), inc, scalar(), entries(96), 8);
      agree(`${prefix}larfx`, side, 7, 12, entries(12), scalar(), entries(96), 8);
      agree(`${prefix}larz`, side, 7, 12, 4, entries(8), inc, scalar(), entries(96), 8);
      agree(`${prefix}latzm`, side, 7, 12, entries(24), inc, scalar(), entries(96), entries(96), 8);
      agree(`${prefix}larfy`, side === "L" ? "L" : "U", 7, entries(14), inc, scalar(), entries(56), 8);
    }
  });

  test("blocks of reflectors", () => {
    const square = () => [entries(144), 12];
    for (const [direct, storev, k] of combinations("FB", "CR", [1, 5, 9])) {
      agree(`${prefix}larft`, direct, storev, 9, k, ...square(), entries(k), ...square());
      for (const options of combinations("LR", "NC", direct, storev)) {
        agree(`${prefix}larfb`, ...options, 9, 11, k, ...square(), ...square(), ...square());
        // With forward rows, from the left, the reference is right only if ldb equals its ldwork, which is 11 here.
        for (const l of [0, k >> 1, k])
          agree(
            `${prefix}tprfb`,
            ...options,
            9,
            11,
            k,
            l,
            ...square(),
            ...square(),
            ...square(),
            entries(121),
            11,
          );
      }
    }
    agree(`${prefix}larzt`, "B", "R", 4, 5, ...square(), entries(5), ...square());
    for (const options of combinations("LR", "NC", "B", "R"))
      agree(`${prefix}larzb`, ...options, 10, 11, 5, 4, ...square(), ...square(), ...square());
    for (const [ident, m, k] of combinations("IN", [0, 7], [0, 3, 8]))
      agree(`${prefix}larfb_gett`, ident, m, 8, k, ...square(), ...square(), ...square());
    for (const [name, m, n] of combinations(
      [`${prefix}launhr_col_getrfnp`, `${prefix}launhr_col_getrfnp2`],
      [1, 11],
      [1, 6, 12],
    ))
      agree(name, m, n, entries(144, 0.25), 12, entries(12));
  });

  test.each([
    [1, 2],
    [5, 5],
    [5, 9],
    [40, 75],
  ])("RZ of %i × %i", (m, n) => {
    agree(`${prefix}latrz`, m, n, (n - m) >> 1, entries(41 * n), 41, entries(m));
    const [a, tau] = agree(`${prefix}tzrzf`, m, n, entries(41 * n), 41, entries(m));
    for (const [name, side, trans] of combinations([`${prefix}unmrz`, `${prefix}unmr3`], "LR", "NC")) {
      const [rows, columns] = side === "L" ? [n, 6] : [6, n];
      agree(name, side, trans, rows, columns, m, n - m, a, 41, tau, entries(76 * columns), 76);
    }
  });

  test.each([
    [12, 7],
    [7, 12],
  ])("pivoting on %i × %i", (m, n) => {
    const marks = () => Int32Array.from({ length: n }, (_, j) => Number(j === 2 || j === 5));
    for (const name of [`${prefix}geqp3`, `${prefix}geqpf`])
      agree(name, m, n, entries(13 * n), 13, marks(), entries(7));
    const a = entries(13 * n);
    const norms = Type.from(marks(), (_, j) => Math.hypot(...a.subarray(26 * j + 4, 26 * j + 2 * m)));
    const order = marks().map((_, j) => j + 1);
    const [ours, theirs] = [lapack, reference].map((library) => {
      const [whole, panel] = [0, 1].map(() => [
        a.slice(),
        13,
        order.slice(),
        new Type(14),
        norms.slice(),
        norms.slice(),
      ]);
      library[`${prefix}laqp2`](m, n, 2, ...whole);
      const { kb } = library[`${prefix}laqps`](m, n, 2, 3, ...panel, new Type(6), new Type(6 * n), n);
      return numbersOf([whole.slice(0, 4), kb, panel.slice(0, 4), panel[4].slice(kb)]);
    });
    expect(ours).toEqual(theirs.map((x) => expect.closeTo(x, pick(12, 4))));
  });

  test.each([
    [12, 7, 7],
    [12, 7, 4],
    [7, 12, 7],
    [7, 12, 3],
  ])("least squares on %i × %i of rank %i", (m, n, rank) => {
    const [a, b] = [Type.from(multiply(random(m, rank), random(rank, n, 2)).data), entries(24)];
    for (const name of [`${prefix}gelsy`, `${prefix}gelsx`]) {
      const [ours, theirs] = [lapack, reference].map((library) => {
        const x = b.slice();
        expect(library[name](m, n, 2, a.slice(), m, x, 12, new Int32Array(n), 1e-4)).toEqual({
          rank,
          info: 0,
        });
        return [...x.subarray(0, 2 * n), ...x.subarray(24, 24 + 2 * n)];
      });
      expect(ours).toEqual(theirs.map((x) => expect.closeTo(x, pick(11, 3))));
    }
  });

  test("incremental condition estimates, up to the vector's phase", () => {
    for (const [job, sest, size] of combinations(
      [1, 2],
      [0, 2 ** -60, 0.5, 3, 2 ** 60],
      [2 ** -60, 1, 2 ** 30],
    )) {
      const args = [job, 3, entries(3), sest, entries(3, size), scalar()];
      const [ours, theirs] = [lapack, reference].map((library) => library[`${prefix}laic1`](...args));
      const overlap = (f) => f(ours.s, theirs.s) + f(ours.c, theirs.c);
      const cosine = Math.hypot(
        overlap((x, y) => x.re * y.re + x.im * y.im),
        overlap((x, y) => x.re * y.im - x.im * y.re),
      );
      expect(cosine).toBeCloseTo(1, pick(13, 5));
      // The reference's smallest value has a floor of about ε times the largest.
      expect(Math.abs(ours.sestpr - theirs.sestpr)).toBeLessThanOrEqual(
        30 * epsilon * Math.max(sest, size, 1),
      );
    }
  });

  test("rotations", () => {
    const zero = { re: 0, im: 0 };
    for (const pair of combinations([zero, scalar()], [zero, scalar()])) agree(`${prefix}lartg`, ...pair);
    for (const [incx, incy] of combinations([1, -2], [1, 3])) {
      const pair = [5, entries(15), incx, entries(15), incy];
      agree(`${prefix}rot`, ...pair, 0.5, scalar());
      agree(pick("zdrot", "csrot"), ...pair, 0.5, 0.25);
      agree(`${prefix}lacrt`, ...pair, scalar(), scalar());
    }
    agree(`${prefix}largv`, 5, entries(15), 2, entries(15), 3, entries(5), 2);
    agree(`${prefix}lartv`, 5, entries(15), 2, entries(15), 3, entries(5), entries(10), 2);
    agree(`${prefix}lar2v`, 5, entries(15), entries(15), entries(15), 3, entries(5), entries(10), 2);
    for (const options of combinations("LR", "VTB", "FB"))
      agree(`${prefix}lasr`, ...options, 5, 7, entries(3), entries(3), entries(42), 6);
  });

  test.each(combinations("M1OIFE", [0, 1, 2, 7]))("norm %s at order %i", (norm, n) => {
    for (const size of [1, pick(1e-300, 1e-30), pick(1e300, 1e30)]) {
      const a = entries(100, size);
      agree(`${prefix}lange`, norm, n, 4, a, 9);
      agree(`${prefix}lanhs`, norm, n, a, 9);
      agree(`${prefix}langb`, norm, n, 1, 3, a, 9);
      agree(`${prefix}langt`, norm, n, a, a.subarray(20), a.subarray(40));
      agree(`${prefix}lanht`, norm, n, a, a.subarray(20));
      for (const [uplo, k] of combinations("UL", [0, 2, 8])) {
        for (const name of [`${prefix}lanhe`, `${prefix}lansy`]) agree(name, norm, uplo, n, a, 9);
        for (const name of [`${prefix}lanhp`, `${prefix}lansp`]) agree(name, norm, uplo, n, a);
        for (const name of [`${prefix}lanhb`, `${prefix}lansb`]) agree(name, norm, uplo, n, k, a, 9);
        for (const diag of "NU") {
          agree(`${prefix}lantr`, norm, uplo, diag, ...(uplo === "U" ? [n, n + 2] : [n + 2, n]), a, 9);
          agree(`${prefix}lantp`, norm, uplo, diag, n, a);
          agree(`${prefix}lantb`, norm, uplo, diag, n, k, a, 9);
        }
      }
    }
  });

  test("sums and searches", () => {
    for (const n of [0, 1, 9]) {
      agree(pick("dzsum1", "scsum1"), n, entries(18), 2);
      agree(pick("izmax1", "icmax1"), n, entries(18), 2);
      const a = entries(90).map((x, k) => (k % 20 < 10 && k < 120 ? x : 0));
      for (const name of pick(["ilazlc", "ilazlr"], ["ilaclc", "ilaclr"]))
        agree(name, 9, Math.max(n, 1), a, 10);
      for (const start of [
        [0, 1],
        [1, 0],
        [3, 2],
      ]) {
        const x = entries(18);
        const [ours, theirs] = [lapack, reference].map((library) =>
          library[`${prefix}lassq`](n, x, -2, ...start),
        );
        expect(ours.scale ** 2 * ours.sumsq).toBeCloseTo(theirs.scale ** 2 * theirs.sumsq, pick(13, 4));
      }
    }
  });

  test("copies, scalings and permutations", () => {
    for (const [uplo, m, n] of combinations("ULA", [-1, 0, 3, 6], [1, 5])) {
      agree(`${prefix}lacpy`, uplo, m, n, entries(35), 7, entries(40), 8);
      agree(`${prefix}lacp2`, uplo, m, n, entries(35), 7, entries(40), 8);
      agree(`${prefix}laset`, uplo, m, n, scalar(), scalar(), entries(35), 7);
    }
    const [tiny, huge] = pick([2 ** -1000, 2 ** 900], [2 ** -100, 2 ** 90]);
    for (const type of "GLUHBQZ") {
      agree(`${prefix}lascl`, type, 2, 2, 3, -7, 6, 6, entries(48), 8);
      agree(`${prefix}lascl`, type, 1, 1, tiny, huge, 6, 6, entries(48, tiny), 8);
    }
    for (const type of "GLUHZ") agree(`${prefix}lascl`, type, 1, 2, 3, 5, 3, 7, entries(56), 8);
    agree(pick("zdrscl", "csrscl"), 5, 3, entries(10), 2);
    agree(`${prefix}lacgv`, 5, entries(10), -2);
    agree(`${prefix}ladiv`, scalar(), scalar());
    for (const name of [`${prefix}lacrm`, `${prefix}larcm`])
      agree(name, 5, 6, entries(42), 7, entries(48), 8, entries(54), 9);
    for (const [name, forward] of combinations([`${prefix}lapmr`, `${prefix}lapmt`], [true, false]))
      agree(name, forward, 5, 5, entries(30), 6, Int32Array.of(3, 1, 5, 4, 2));
  });

  /** The seed whose draw number `index` comes from the state 2⁴⁸ − 1, and so rounds to 1 in single precision. */
  function seedThatRoundsUp(index) {
    let inverse = 1n; // of the multiplier, by Newton's iteration
    for (let step = 0; step < 6; step++)
      inverse = BigInt.asUintN(48, inverse * (2n - 33952834046453n * inverse));
    const state = BigInt.asUintN(48, -(inverse ** BigInt(index)));
    return Int32Array.from([36n, 24n, 12n, 0n], (shift) => Number((state >> shift) & 4095n));
  }

  test("the random sequence is the same to the last bit", () => {
    const seeds = [
      Int32Array.of(0, 0, 0, 1),
      Int32Array.of(1988, 1989, 1990, 1991),
      ...[1, 77, 128, 131].map(seedThatRoundsUp),
    ];
    for (const [start, n] of combinations(seeds, [0, 1, 64, 65, 20000])) {
      for (const idist of [1, 2]) {
        const [ours, theirs] = [lapack, reference].map((library) => {
          const [iseed, x] = [start.slice(), new Type(2 * n)];
          library[`${prefix}larnv`](idist, iseed, n, x);
          return [...iseed, ...x];
        });
        expect(ours.findIndex((x, i) => x !== theirs[i])).toBe(-1);
      }
      for (const idist of [3, 4, 5]) agree(`${prefix}larnv`, idist, start, n, new Type(2 * n));
    }
  });
});
