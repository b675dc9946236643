import { FUSED, type Kernels, PLAIN } from "./wasm.gen.ts";

const PAGE_BYTES = 2 ** 16;
const INITIAL_PAGES = 16;
/** The most that 32-bit WebAssembly can address, less a page so that no end address wraps to zero. */
const MOST_PAGES = 2 ** 16 - 1;
export const MEMORY_LIMIT = MOST_PAGES * PAGE_BYTES;

interface Engine {
  kernels: Kernels;
  memory: WebAssembly.Memory | undefined;
  /** The memory as numbers. An allocation or a product may replace these arrays, so never hold one across either. */
  doubles: Float64Array;
  integers: Int32Array;
  /** Told when the memory is let go. */
  onReplace?: () => void;
}

/** The running kernels and their memory. Both are replaced at times; views hold addresses, and so outlive that. */
export const engine: Engine = {
  kernels: undefined as unknown as Kernels, // until `startEngine`
  memory: undefined,
  doubles: /* @__PURE__ */ new Float64Array(0),
  integers: /* @__PURE__ */ new Int32Array(0),
};

const SHARED_FLAG = 2;
const modules = /* @__PURE__ */ new Map<boolean, WebAssembly.Module>();

function decode({ base64, memoryFlags }: typeof PLAIN, shared: boolean): Uint8Array<ArrayBuffer> {
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
  if (shared) bytes[memoryFlags] |= SHARED_FLAG;
  return bytes;
}

/** The kernels, with fused multiply-add where the runtime has relaxed SIMD, for shared memory or not. */
export function compiledKernels(shared: boolean): WebAssembly.Module {
  let module = modules.get(shared);
  if (!module) {
    const fused = decode(FUSED, shared);
    module = new WebAssembly.Module(WebAssembly.validate(fused) ? fused : decode(PLAIN, shared));
    modules.set(shared, module);
  }
  return module;
}

function adopt(memory: WebAssembly.Memory): void {
  engine.memory = memory;
  engine.doubles = new Float64Array(memory.buffer);
  engine.integers = new Int32Array(memory.buffer);
}

/** Starts the kernels on a new memory that holds the first `keptBytes` of the old one, and lets go of that. */
export function startEngine(keptBytes = 0, shared = false): void {
  const initial = INITIAL_PAGES + Math.min(Math.ceil(keptBytes / PAGE_BYTES), MOST_PAGES - INITIAL_PAGES);
  const memory = new WebAssembly.Memory({ initial, maximum: MOST_PAGES, shared });
  const { exports } = new WebAssembly.Instance(compiledKernels(shared), { env: { memory } });
  const kept = engine.doubles.subarray(0, keptBytes / 8);
  engine.onReplace?.();
  engine.kernels = exports as unknown as Kernels;
  adopt(memory);
  engine.doubles.set(kept);
}

/** Grows the memory to at least `bytes`, and says whether that could be done. */
export function growMemory(bytes: number): boolean {
  const { memory, doubles } = engine;
  if (!memory || !(bytes <= MEMORY_LIMIT)) return false;
  // Growing by half again keeps growths few. Pages cost nothing until they are touched.
  const target = Math.min(Math.max(bytes, 1.5 * doubles.byteLength), MEMORY_LIMIT);
  try {
    memory.grow(Math.ceil((target - doubles.byteLength) / PAGE_BYTES));
  } catch {
    return false;
  }
  adopt(memory);
  return true;
}
