import { ArgandError } from "../errors.ts";
import { BASIC, type Binaries, type Binary, type FurtherKernels, type Kernels } from "./wasm.gen.ts";

const PAGE_BYTES = 2 ** 16;
const INITIAL_PAGES = 16;
/** The smallest memory worth asking for, 16 MiB. */
const LEAST_PAGES = 2 ** 8;
/** The most that 32-bit WebAssembly can address, less a page so that no end address wraps to zero. */
const MOST_PAGES = 2 ** 16 - 1;
export const MEMORY_LIMIT = MOST_PAGES * PAGE_BYTES;

const NO_WEBASSEMBLY =
  "Argand needs WebAssembly, which is turned off here. Run Node without --jitless, or exempt this site from the " +
  "browser's lockdown mode.";
const NO_MEMORY =
  "The system refused WebAssembly memory. Node reserves 10 GiB of addresses for it, however little is used: raise " +
  "ulimit -v, or set NODE_OPTIONS=--disable-wasm-trap-handler. In a browser, close other tabs.";

interface Engine {
  kernels: Kernels;
  /** Those of `further-kernels.ts`, once they have started on this memory. */
  further: FurtherKernels | undefined;
  memory: WebAssembly.Memory | undefined;
  isShared: boolean;
  /** The bytes that the memory may grow to: `MEMORY_LIMIT`, unless the system refused that. */
  capacity: number;
  /** The memory as numbers. An allocation or a product may replace these arrays, so never hold one across either. */
  doubles: Float64Array;
  integers: Int32Array;
  /** Told when the memory is let go. */
  onReplace?: () => void;
}

/** The running kernels and their memory. Both are replaced at times; views hold addresses, and so outlive that. */
export const engine: Engine = {
  kernels: undefined as unknown as Kernels, // until `startEngine`
  further: undefined,
  memory: undefined,
  isShared: false,
  capacity: MEMORY_LIMIT,
  doubles: /* @__PURE__ */ new Float64Array(0),
  integers: /* @__PURE__ */ new Int32Array(0),
};

const SHARED_FLAG = 2;
const modules = /* @__PURE__ */ new Map<boolean, WebAssembly.Module>();

/** The value of a hexadecimal digit, from its character code. */
const digit = (code: number): number => (code & 15) + 9 * (code >> 6);

/** A binary's pieces are bytes in hexadecimal, or the start and length of a run in `source`. */
function decode(
  { memoryFlags, length, pieces }: Binary,
  shared: boolean,
  source = new Uint8Array(),
): Uint8Array<ArrayBuffer> {
  const bytes = new Uint8Array(length);
  let at = 0;
  for (const piece of pieces) {
    if (typeof piece === "string") {
      for (let k = 0; k < piece.length; k += 2)
        bytes[at++] = 16 * digit(piece.charCodeAt(k)) + digit(piece.charCodeAt(k + 1));
    } else {
      bytes.set(source.subarray(piece[0], piece[0] + piece[1]), at);
      at += piece[1];
    }
  }
  if (shared) bytes[memoryFlags] |= SHARED_FLAG;
  return bytes;
}

/** With fused multiply-add where the runtime has relaxed SIMD, for shared memory or not. */
export function compile(binaries: Binaries, shared: boolean): WebAssembly.Module {
  const plain = decode(binaries.plain, shared);
  const fused = decode(binaries.fused, shared, plain);
  const binary = WebAssembly.validate(fused) ? fused : plain;
  try {
    return new WebAssembly.Module(binary);
  } catch (error) {
    const cure = WebAssembly.validate(binary)
      ? "In a page, add 'wasm-unsafe-eval' to script-src in its Content-Security-Policy."
      : "It needs WebAssembly SIMD: use a newer browser or runtime, on a processor with SSE4.1 or Neon.";
    throw new ArgandError("limit", `Argand cannot compile its WebAssembly here. ${cure} (${error})`);
  }
}

export function compiledKernels(shared: boolean): WebAssembly.Module {
  let module = modules.get(shared);
  if (!module) {
    module = compile(BASIC, shared);
    modules.set(shared, module);
  }
  return module;
}

function adopt(memory: WebAssembly.Memory): void {
  engine.memory = memory;
  engine.doubles = new Float64Array(memory.buffer);
  engine.integers = new Int32Array(memory.buffer);
}

/** Only a first memory settles for less than it asks: a later one would lower the limit of a job that has room. */
function newMemory(keptBytes: number, shared: boolean): WebAssembly.Memory {
  const most = engine.memory ? engine.capacity / PAGE_BYTES : MOST_PAGES;
  const initial = Math.min(INITIAL_PAGES + Math.ceil(keptBytes / PAGE_BYTES), most);
  for (let maximum = most; ; maximum = Math.ceil(maximum / 2)) {
    try {
      const memory = new WebAssembly.Memory({ initial, maximum, shared });
      engine.capacity = maximum * PAGE_BYTES;
      return memory;
    } catch {
      if (engine.memory || maximum <= LEAST_PAGES) throw new ArgandError("limit", NO_MEMORY);
    }
  }
}

/**
 * Starts the kernels on a new memory that holds the first `keptBytes` of the old one, and lets go of that. If it
 * throws, the old one still serves.
 */
export function startEngine(keptBytes = 0, shared = false): void {
  if (typeof WebAssembly === "undefined") throw new ArgandError("limit", NO_WEBASSEMBLY);
  const module = compiledKernels(shared);
  const memory = newMemory(keptBytes, shared);
  const { exports } = new WebAssembly.Instance(module, { env: { memory } });
  const kept = engine.doubles.subarray(0, keptBytes / 8);
  engine.onReplace?.();
  engine.kernels = exports as unknown as Kernels;
  engine.further = undefined;
  engine.isShared = shared;
  adopt(memory);
  engine.doubles.set(kept);
}

/** Stops the workers, and has the next job start on a new memory. */
export function stopEngine(): void {
  engine.onReplace?.();
  engine.memory = undefined;
}

/** Grows the memory to at least `bytes`, and says whether that could be done. */
export function growMemory(bytes: number): boolean {
  const { memory, doubles, capacity } = engine;
  if (!memory || !(bytes <= capacity)) return false;
  // Growing by half again keeps growths few. Pages cost nothing until they are touched.
  for (const target of [Math.min(Math.max(bytes, 1.5 * doubles.byteLength), capacity), bytes]) {
    try {
      memory.grow(Math.ceil((target - doubles.byteLength) / PAGE_BYTES));
    } catch {
      continue;
    }
    adopt(memory);
    return true;
  }
  return false;
}
