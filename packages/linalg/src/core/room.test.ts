// Jobs say what they need before they start. Too much would refuse one that fits; too little would refuse it late.
import { afterAll, beforeAll, describe, expect, onTestFinished, test, vi } from "vitest";
import * as linalg from "../index.ts";
import * as lapack from "../lapack/index.ts";
import { positiveDefinite, random } from "../testing/generate.ts";
import { reserve, withScratch } from "./arena.ts";
import { engine, MEMORY_LIMIT } from "./engine.ts";

const tally = vi.hoisted(() => ({ forecast: 0, peak: 0 }));

// Test files share their modules, so this one loads its own and leaves none behind.
vi.hoisted(() => vi.resetModules());
afterAll(() => {
  vi.doUnmock("./arena.ts");
  vi.resetModules();
});
vi.mock("./arena.ts", async (original) => {
  const arena = await original();
  const reserve = (bytes) => {
    const address = arena.reserve(bytes);
    if (bytes > 0) tally.peak = Math.max(tally.peak, address + bytes);
    return address;
  };
  const requireRoom = (bytes) => {
    if (tally.peak === 0) tally.forecast = Math.max(tally.forecast, bytes);
    arena.requireRoom(bytes);
  };
  return { ...arena, reserve, requireRoom };
});

const { Matrix } = linalg;
const out = (n, columns = 1) => new Float64Array(2 * n * columns);
const integers = (n) => new Int32Array(2 * n);

/** Each job, given n and a maker of matrices, whose square ones are positive definite. */
function jobs(n, make) {
  const [a, tall, wide] = [() => make(n, n), () => make(2 * n, n), () => make(n, 2 * n)];
  const [full, vectors, solutions] = [
    () => [a().data, n],
    () => [out(n, n), n],
    () => [...full(), ...vectors(), out(n), out(n)],
  ];
  const packed = () => {
    const { data } = a();
    return new Float64Array(
      Array.from({ length: n }, (_, j) => [...data.subarray(2 * j * n, 2 * (j * n + j + 1))]).flat(),
    );
  };
  const range = () => [0, 0, 1, n, 0, out(n), ...vectors(), integers(n)];
  const pair = () => [n, ...full(), ...full(), out(n), out(n), ...vectors(), ...vectors()];
  const svd = () => [2 * n, n, tall().data, 2 * n, out(n), out(2 * n, 2 * n), 2 * n, ...vectors()];
  const fit = () => [2 * n, n, n, tall().data, 2 * n, tall().data, 2 * n];
  const on = (operands, ...names) => names.map((name) => [name, operands]);
  return [
    ...on(() => [a()], "inv", "eig", "eigh", "hermitianEigenvalues", "expm", "schur", "svd", "pinv", "qr"),
    ...on(() => [a(), a()], "solve", "lstsq", "eig", "eigenvalues", "eigh", "hermitianEigenvalues"),
    ...on(() => [tall()], "qr", "svd", "pinv", "singularValues", "rank", "cond"),
    ...on(() => [wide()], "qr", "svd", "pinv", "singularValues", "nullSpace"),
    ...on(() => [tall(), { full: true }], "qr", "svd"),
    ...on(() => [tall(), "two"], "norm"),
    ...on(() => [tall(), tall()], "lstsq"),
    ...on(() => [wide(), a()], "lstsq"),
    ...on(() => [a(), a(), a()], "sylvester"),
    ...on(() => [a()], "lu", "sqrtm", "logm"),
    ...on(() => [a(), 3], "matrixPower"),
    ...on(() => [a(), a()], "times", "plus"),
    ...on(() => [a()], "transpose", "conjugate", "adjoint"),
    ...on(() => [n, n, ...full(), integers(n), ...full()], "zgesv"),
    ...on(
      () => ["N", "N", n, n, ...full(), ...vectors(), integers(n), "N", out(n), out(n), ...solutions()],
      "zgesvx",
    ),
    ...on(() => [n, 1, 1, n, ...full(), integers(n), ...full()], "zgbsv"),
    ...on(() => ["U", n, n, ...full(), ...full()], "zposv"),
    ...on(() => ["U", n, n, packed(), ...full()], "zppsv"),
    ...on(() => ["N", "U", n, n, ...full(), ...vectors(), "N", out(n), ...solutions()], "zposvx"),
    ...on(() => ["U", n, n, ...full(), integers(n), ...full()], "zhesv", "zsysv"),
    ...on(() => ["N", "U", n, n, ...full(), ...vectors(), integers(n), ...solutions()], "zhesvx"),
    ...on(() => ["N", ...fit()], "zgels"),
    ...on(() => [...fit(), integers(n), 1e-10], "zgelsy"),
    ...on(() => [...fit(), out(n), -1], "zgelss", "zgelsd"),
    ...on(() => ["A", "S", ...svd()], "zgesvd"),
    ...["N", "S", "O"].flatMap((job) => on(() => [job, ...svd()], "zgesdd")),
    ...on(() => ["G", "U", "V", n, n, ...full(), out(n), 0, ...vectors(), out(3)], "zgesvj"),
    ...on(() => ["V", "V", n, ...full(), out(n), ...vectors(), ...vectors()], "zgeev"),
    ...on(
      () => ["B", "V", "V", "E", n, ...full(), out(n), ...vectors(), ...vectors(), out(n), out(n), out(n)],
      "zgeevx",
    ),
    ...on(() => ["V", "N", null, n, ...full(), out(n), ...vectors()], "zgees"),
    ...on(() => ["N", "V", ...pair()], "zggev"),
    ...["N", "V"].flatMap((job) =>
      on(() => ["B", job, job, "E", ...pair(), out(n), out(n), out(n), out(n)], "zggevx"),
    ),
    ...on(() => ["V", "V", "N", null, ...pair()], "zgges"),
    ...on(
      () => [
        "U",
        "V",
        "Q",
        n,
        n,
        n,
        ...full(),
        ...full(),
        out(n),
        out(n),
        ...vectors(),
        ...vectors(),
        ...vectors(),
        integers(n),
      ],
      "zggsvd3",
    ),
    ...on(() => [n, n, n, ...full(), ...full(), out(n), out(n), out(n)], "zgglse", "zggglm"),
    ...on(() => ["V", "U", n, ...full(), out(n)], "zheev", "zheevd"),
    ...on(() => ["V", "I", "U", n, ...full(), ...range()], "zheevx", "zheevr"),
    ...on(() => ["V", "U", n, packed(), out(n), ...vectors()], "zhpev"),
    ...on(() => ["V", "L", n, 2, ...full(), out(n), ...vectors()], "zhbevd"),
    ...on(() => [1, "V", "U", n, ...full(), ...full(), out(n)], "zhegvd"),
    ...on(() => ["I", n, a().data, a().data.subarray(2), ...vectors()], "zstedc"),
  ];
}

function tallyOf(name, operands) {
  const run = linalg[name] ?? lapack[name] ?? ((matrix, other) => matrix[name](other));
  Object.assign(tally, { forecast: 0, peak: 0 });
  run(...operands);
  return tally;
}

const wrap = ({ rows, columns, data }) => Matrix.fromColumnMajor(rows, columns, data);

function identity(m, n) {
  const matrix = Matrix.zeros(m, n);
  for (let i = 0; i < Math.min(m, n); i++) matrix.data[2 * i * (m + 1)] = 1;
  return matrix;
}

describe("the forecast", () => {
  beforeAll(() => {
    // Packing takes a bounded space, which would swamp small matrices. It is the last on the stack, so needs no claim.
    withScratch(() => reserve(2 ** 25));
    engine.kernels = { ...engine.kernels, packingBytes: () => 0 };
  });
  const dense = (m, n) => wrap(m === n ? positiveDefinite(n) : random(m, n));

  test.each([...jobs(40, identity), ...jobs(33, dense)])("of %s is never too much: %#", (name, operands) => {
    const { forecast, peak } = tallyOf(name, operands());
    expect(forecast).toBeGreaterThan(0);
    expect(forecast).toBeLessThanOrEqual(peak);
  });

  test.each(jobs(72, identity))(
    "of %s refuses it untouched, if half the room is there: %#",
    (name, operands) => {
      const { peak } = tallyOf(name, operands());
      onTestFinished(() => Object.assign(engine, { capacity: MEMORY_LIMIT }));
      engine.capacity = peak / 2;
      expect(() => tallyOf(name, operands())).toThrow(/needs at least/);
      expect(tally.peak).toBe(0);
    },
  );
});

// The pages of these operands are never touched, and so cost nothing.
test.each([
  ["eig", 12_000, "12.9 GiB"],
  ["expm", 9000, "10.9 GiB"],
])("%s of order %i is refused untouched", (name, n, size) => {
  expect(() => tallyOf(name, [Matrix.zeros(n, n)])).toThrow(
    `needs at least ${size} of working memory, and the limit is 4.0 GiB`,
  );
  expect(tally.peak).toBe(0);
});

test("a mistaken size is still reported as one", () => {
  expect(() => lapack.zgesv(1e5, 1, out(1), 1e5, integers(1), out(1), 1e5)).toThrow(
    "zgesv: a must hold at least",
  );
});
