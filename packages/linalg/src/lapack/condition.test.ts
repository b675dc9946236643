import { describe, expect, test } from "vitest";
import { precisions } from "../testing/border.ts";
import * as lapack from "./index.ts";

// A = [1 2i 0; 0 2 6i; 0 0 1] fits every storage scheme, and is its own U.
// A⁻¹ = [1 −i −6; 0 ½ −3i; 0 0 1], so both matrices have one size by columns and another by rows.
const byColumns = { anorm: 7, rcond: 1 / (7 * 10) };
const byRows = { anorm: 8, rcond: 1 / (8 * 8) };

describe.each(precisions)("$prefix", ({ prefix, Type, epsilon }) => {
  const run = (name, ...args) => lapack[prefix + name](...args);
  const zeros = (count) => new Type(2 * count);
  const full = () => Type.of(1, 0, 0, 0, 0, 0, 0, 2, 2, 0, 0, 0, 0, 0, 0, 6, 1, 0);
  const packed = () => Type.of(1, 0, 0, 2, 2, 0, 0, 0, 0, 6, 1, 0);
  const band = () => Type.of(0, 0, 1, 0, 0, 2, 2, 0, 0, 6, 1, 0);
  const diagonals = () => [zeros(2), Type.of(1, 0, 2, 0, 1, 0), Type.of(0, 2, 0, 6)];
  const pivots = () => Int32Array.of(1, 2, 3);
  const expectClose = (found, exact) => expect(Math.abs(found / exact - 1)).toBeLessThan(30 * epsilon);

  describe.each(
    Object.entries({
      gecon: (norm, anorm) => [norm, 3, full(), 3, anorm],
      gbcon: (norm, anorm) => [norm, 3, 0, 1, band(), 2, pivots(), anorm],
      gtcon: (norm, anorm) => [norm, 3, ...diagonals(), zeros(1), pivots(), anorm],
      trcon: (norm) => [norm, "U", "N", 3, full(), 3],
      tpcon: (norm) => [norm, "U", "N", 3, packed()],
      tbcon: (norm) => [norm, "U", "N", 3, 1, band(), 2],
    }),
  )("%s", (name, argumentsFor) => {
    test.each([
      ["1", byColumns],
      ["O", byColumns],
      ["I", byRows],
    ])("measures in the norm %s", (norm, { anorm, rcond }) => {
      expectClose(run(name, ...argumentsFor(norm, anorm)).rcond, rcond);
    });
  });

  const unscaled = () => ["N", new Type(3), new Type(3)];
  const solutions = () => [zeros(3), 3, zeros(3), 3, new Type(1), new Type(1)];

  describe.each(
    Object.entries({
      gesvx: () => [3, 1, full(), 3, zeros(9), 3, pivots(), ...unscaled()],
      gbsvx: () => [3, 0, 1, 1, band(), 2, zeros(6), 2, pivots(), ...unscaled()],
      gtsvx: () => [3, 1, ...diagonals(), ...diagonals(), zeros(1), pivots()],
    }),
  )("%s", (name, system) => {
    test.each([
      ["N", byColumns],
      ["T", byRows],
      ["C", byRows],
    ])("measures op(A) in the 1-norm, for trans = %s", (trans, { rcond }) => {
      expectClose(run(name, "N", trans, ...system(), ...solutions()).rcond, rcond);
    });
  });

  test("the identity of order 50 with a first row of ones is far worse by rows than by columns", () => {
    const n = 50;
    const a = zeros(n * n);
    for (let j = 0; j < n; j++) a[2 * j * n] = a[2 * j * (n + 1)] = 1;
    expectClose(run("gecon", "I", n, a, n, n).rcond, 0.0004);
    expectClose(run("gecon", "1", n, a, n, 2).rcond, 0.25);
  });
});
