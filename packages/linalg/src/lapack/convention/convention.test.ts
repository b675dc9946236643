import { describe, expect, test } from "vitest";
import { read } from "../../testing/border.ts";
import { fromRows } from "../../testing/dense.ts";
import { ArgumentError, cgetrf, zgesv, zgetrf, zgetrs, zpotrf } from "../index.ts";
import { double, real } from "./call.ts";

const pivots = () => new Int32Array(2);
const count = (length) => Float64Array.from({ length }, (_, k) => k + 1);

test.each([
  ["m", /at least 0, but is -1/, () => zgetrf(-1, -1, count(8), 0, pivots())],
  ["n", /integer .* but is 1.5/, () => zgetrf(2, 1.5, count(8), 2, pivots())],
  ["lda", /at least 2, but is 1/, () => zgetrf(2, 2, count(0), 1, pivots())],
  ["a", /at least 10 numbers, but holds 9/, () => zgetrf(2, 2, count(9), 3, pivots())],
  ["a", /at least/, () => zgetrf(1e9, 1e9, count(8), 1e9, pivots())],
  ["a", /Float32Array/, () => cgetrf(2, 2, count(8), 2, pivots())],
  ["a", /Float64Array/, () => zgetrf(1, 1, [1, 0], 1, pivots())],
  ["ipiv", /Int32Array/, () => zgetrf(1, 1, count(2), 1)],
  [
    "ipiv",
    /from 1 to 2, but its entry 2 is 3/,
    () => zgetrs("N", 2, 1, count(8), 2, Int32Array.of(1, 3), count(4), 2),
  ],
  ["uplo", /one of U, L, but is "X"/, () => zpotrf("X", 1, count(2), 1)],
])("an illegal %s is named: %s", (argument, message, run) => {
  expect(run).toThrow(ArgumentError);
  expect(run).toThrow(message);
  expect(run).toThrow(
    expect.objectContaining({ argument, routine: expect.stringMatching(/^[cz](ge|po)tr[fs]$/) }),
  );
});

test("nothing is written when a later argument is illegal", () => {
  const a = count(8);
  expect(() => zgesv(2, 1, a, 2, pivots(), count(4), 1)).toThrow(/ldb/);
  expect(a).toEqual(count(8));
});

describe("storage schemes", () => {
  const staged = (data, stage) => real("test", (call) => read(stage(call.in, data)))();
  const band = { rows: 3, columns: 3, below: 1, above: 0 };

  // biome-ignore format: one case a line
  test.each([
    ["packed upper", 6, (from, ap) => from.packed({ ap }, "upper", 3), [[1, 2, 4], [0, 3, 5], [0, 0, 6]]],
    ["packed unit lower", 5, (from, ap) => from.packed({ ap }, "lower", 3, "unit"), [[0, 0, 0], [2, 0, 0], [3, 5, 0]]],
    ["triangle", 5, (from, a) => from.triangle({ a, lda: 3 }, "upper", 2), [[1, 4], [0, 5]]],
    ["band diagonal", 7, (from, ab) => from.band({ ab, ldab: 3 }, band).diagonal(), [[1], [4], [7]]],
    ["band subdiagonal", 7, (from, ab) => from.band({ ab, ldab: 3 }, band).diagonal(-1), [[2], [5]]],
    ["strided vector", 5, (from, x) => from.vector({ x, incx: 2 }, 3), [[1], [3], [5]]],
    ["backward vector", 5, (from, x) => from.vector({ x, incx: -2 }, 3), [[5], [3], [1]]],
  ])("a %s needs exactly %i entries", (_name, length, stage, expected) => {
    expect(staged(count(length), stage)).toEqual(fromRows(expected));
    expect(() => staged(count(length - 1), stage)).toThrow(`at least ${length} numbers`);
  });

  test("an out argument starts as zeros and is written within its extent", () => {
    const x = count(6);
    double("test", (call) => call.out.vector({ x, incx: 2 }, 2).setParts(1, 0, -1, -2))();
    expect([...x]).toEqual([0, 0, 3, 4, -1, -2]);
  });
});
