import { FUSED, type Kernels, PLAIN } from "./wasm.gen.ts";

const PAGE_BYTES = 2 ** 16;
const INITIAL_PAGES = 16;

/** The most that 32-bit WebAssembly can address, less a page so that no end address wraps to zero. */
export const MEMORY_LIMIT = 2 ** 32 - PAGE_BYTES;

interface Engine {
  kernels: Kernels;
  memory: WebAssembly.Memory | undefined;
  /** The memory as numbers. Growing it replaces these arrays, so never hold one across an allocation. */
  doubles: Float64Array;
  integers: Int32Array;
}

/** The running kernels and their memory. Both are replaced at times; views hold addresses, and so outlive that. */
export const engine: Engine = {
  kernels: undefined as unknown as Kernels, // until `startEngine`
  memory: undefined,
  doubles: /* @__PURE__ */ new Float64Array(0),
  integers: /* @__PURE__ */ new Int32Array(0),
};

let compiled: WebAssembly.Module | undefined;

function decode(base64: string): Uint8Array<ArrayBuffer> {
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
  return bytes;
}

/** The kernels with fused multiply-add where the runtime has relaxed SIMD, and otherwise the plain ones. */
function compile(): WebAssembly.Module {
  const fused = decode(FUSED);
  return new WebAssembly.Module(WebAssembly.validate(fused) ? fused : decode(PLAIN));
}

function adopt(memory: WebAssembly.Memory): void {
  engine.memory = memory;
  engine.doubles = new Float64Array(memory.buffer);
  engine.integers = new Int32Array(memory.buffer);
}

/** Starts the kernels on a small new memory, and lets go of the old one. */
export function startEngine(): void {
  compiled ??= compile();
  const memory = new WebAssembly.Memory({ initial: INITIAL_PAGES });
  engine.kernels = new WebAssembly.Instance(compiled, { env: { memory } }).exports as unknown as Kernels;
  adopt(memory);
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
