import { afterAll, afterEach, describe, expect, test, vi } from "vitest";
import { cutStrips } from "../blas/packed.ts";
import { addMixedProduct } from "../blas/real.ts";
import { stage, unstage } from "../blas/transfer.ts";
import { withScratch } from "../core/arena.ts";
import { engine, startEngine } from "../core/engine.ts";
import { storedParts } from "../core/real-view.ts";
import { cholesky, Matrix, qr, setThreads, solve } from "../index.ts";
import { positiveDefinite, random } from "../testing/generate.ts";
import { threadCount } from "./count.ts";
import { Errands } from "./errands.ts";
import { ProductPool } from "./pool.ts";
import { SOURCE } from "./product.worker.gen.ts";

// Test files share their modules, so this one loads its own and leaves none behind.
vi.hoisted(() => vi.resetModules());
afterAll(() => {
  vi.doUnmock("./platform.ts");
  vi.resetModules();
});
vi.mock("./platform.ts", async (original) => ({ ...(await original()), sharingCores: () => 12 }));

const wrap = ({ rows, columns, data }) => Matrix.fromColumnMajor(rows, columns, data);
const sameBits = (a, b) => Buffer.from(a.buffer).equals(Buffer.from(b.buffer));
const isShared = () => engine.memory.buffer instanceof SharedArrayBuffer;

afterEach(() => {
  setThreads();
  vi.unstubAllEnvs();
  startEngine();
});

test("the count comes from the option, or else the environment", () => {
  vi.stubEnv("ARGAND_THREADS", "3");
  expect(threadCount()).toBe(3);
  setThreads(1);
  expect(threadCount()).toBe(1);
  expect(() => setThreads(1.5)).toThrow(/whole number from 1 to 64, not 1.5/);
  setThreads();
  vi.stubEnv("ARGAND_THREADS", "many");
  expect(threadCount).toThrow(/ARGAND_THREADS .* "many"/);
});

test("the count is at most 8 by default, and never more than the cores", () => {
  vi.stubEnv("ARGAND_THREADS", "");
  expect(threadCount()).toBe(8);
  vi.stubEnv("ARGAND_THREADS", "64");
  expect(threadCount()).toBe(12);
  setThreads(13);
  expect(threadCount()).toBe(12);
});

test("the pool starts only for a large job, and only if it is allowed", () => {
  const square = (n, threads) => {
    setThreads(threads);
    wrap(random(n, n)).times(wrap(random(n, n)));
    return isShared();
  };
  startEngine();
  expect([square(200, 2), square(240, 1), square(240, 2)]).toEqual([false, false, true]);
});

test("any number of threads gives the same bits", () => {
  const [a, definite, tall] = [random(301, 301), positiveDefinite(301), random(1500, 70)].map(wrap);
  const mixed = () =>
    withScratch(() => {
      const c = stage(a);
      addMixedProduct(c, stage(a), storedParts(stage(definite))[0]);
      return unstage(c);
    });
  const results = (threads) => {
    setThreads(threads);
    return [
      ...[a.times(a), solve(a, a.adjoint()), cholesky(definite), qr(a).q, qr(tall).q].map(({ data }) => data),
      mixed(),
    ];
  };
  const alone = results(1);
  for (const threads of [2, 2, 5])
    expect(results(threads).every((data, k) => sameBits(data, alone[k]))).toBe(true);
});

describe.each([false, true])("with real = %s", (real) => {
  const spoil = (kernel, mishap) => `${SOURCE};
    const { Instance } = WebAssembly;
    WebAssembly.Instance = function (...args) {
      const { exports } = new Instance(...args);
      return { exports: { ...exports, ${kernel}(...given) { ${mishap} } } };
    }`;

  test.each([
    ["dies after writing", spoil("multiplyPacked", "exports.multiplyPacked(...given); throw new Error()")],
    ["goes on writing for ever", spoil("multiplyPacked", "for (;;) exports.multiplyPacked(...given)")],
    ["dies before it has saved its strip", spoil(real ? "copyReal" : "copy", "process.exit()")],
  ])("a worker that %s costs only time", (_name, source) => {
    const matrix = random(150, 150);
    const multiplyOn = (pool) =>
      withScratch(() => {
        const whole = stage(matrix);
        const [c, a] = [whole, stage(matrix)].map((view) => (real ? storedParts(view)[0] : view));
        const product = { c, a, b: a, aFlip: false, bFlip: false, re: 1, im: 0, lowest: -150, real };
        pool.multiply(cutStrips(product, 2), 2 ** 21, 2 ** 20);
        return unstage(whole);
      });
    const expected = withScratch(() => multiplyOn(new ProductPool(SOURCE, 1)));
    const pool = withScratch(() => new ProductPool(source, 2));
    for (let round = 0; round < 20_000 && pool.isRunning; round++)
      expect(sameBits(multiplyOn(pool), expected)).toBe(true);
    expect([pool.isRunning, isShared()]).toEqual([false, false]);
  });
});

test("an errand whose worker dies falls to the caller", () => {
  const claimAndDie =
    "var worker = { run({ states, job }) { Atomics.store(states, 2, 1); Atomics.store(job, 0, 1); Atomics.notify(job, 0); throw 0; } }";
  const claimed = new Int32Array(new SharedArrayBuffer(4));
  const errands = new Errands(claimAndDie, claimed, 2, 1);
  Atomics.wait(claimed, 0, 0, 60_000);
  expect([claimed[0], errands.resultOf(1), errands.resultOf(2)]).toEqual([1, undefined, undefined]);
  errands.stop();
});
