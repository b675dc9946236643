import { afterEach, expect, test, vi } from "vitest";

const MIB = 2 ** 20;
const { Memory } = WebAssembly;

/** A fresh copy of the library, on a system whose WebAssembly has these members. */
async function libraryWith(members) {
  vi.resetModules();
  vi.stubGlobal("WebAssembly", members && Object.assign(Object.create(WebAssembly), members));
  return { ...(await import("../index.ts")), ...(await import("./arena.ts")) };
}

const memoryIf = (isGranted) =>
  class extends Memory {
    constructor(request) {
      if (!isGranted(request)) throw new RangeError("could not allocate memory");
      super(request);
    }
  };

const refusal = (words) =>
  expect.objectContaining({ kind: "limit", message: expect.stringContaining(words) });

afterEach(() => {
  vi.unstubAllGlobals();
  vi.resetModules(); // test files share their modules
});

test("a refused memory is asked for again smaller, and then sets the limit", async () => {
  const { det, withScratch, reserve } = await libraryWith({
    Memory: memoryIf(({ maximum }) => maximum <= 1500),
  });
  expect(det([[3]]).re).toBe(3);
  withScratch(() => reserve(60 * MIB));
  expect(() => withScratch(() => reserve(70 * MIB))).toThrow(refusal("the system has less to give"));
});

test("with no memory at all the error names the cure, and a later call tries again", async () => {
  let isFree = false;
  const { det } = await libraryWith({ Memory: memoryIf(() => isFree) });
  expect(() => det([[3]])).toThrow(refusal("--disable-wasm-trap-handler"));
  isFree = true;
  expect(det([[3]]).re).toBe(3);
});

test("a system with room for one memory keeps it, through threaded, large and small jobs", async () => {
  let count = 0;
  const { Matrix, det, withScratch, reserve } = await libraryWith({ Memory: memoryIf(() => count++ === 0) });
  const a = Matrix.identity(240).times(3);
  expect(a.times(a).get(239, 239).re).toBe(9);
  withScratch(() => reserve(200 * MIB));
  await Promise.resolve();
  expect(det([[3]]).re).toBe(3);
});

test("a refused growth is tried again with no margin", async () => {
  class Tight extends Memory {
    grow(pages) {
      if (this.buffer.byteLength + pages * 2 ** 16 > 50 * MIB) throw new RangeError("could not grow");
      return super.grow(pages);
    }
  }
  const { withScratch, reserve } = await libraryWith({ Memory: Tight });
  for (const size of [40, 49]) withScratch(() => reserve(size * MIB));
  expect(() => withScratch(() => reserve(51 * MIB))).toThrow(refusal("the system has less to give"));
});

class Forbidden {
  constructor() {
    throw new WebAssembly.CompileError("refused");
  }
}

test.each([
  ["'wasm-unsafe-eval'", { Module: Forbidden }],
  ["SIMD", { Module: Forbidden, validate: () => false }],
  ["--jitless", undefined],
])("a runtime that will not compile is told of %s", async (cure, members) => {
  const { det } = await libraryWith(members);
  expect(() => det([[3]])).toThrow(refusal(cure));
});
