// The kernels of the eigenvalue problems, the indefinite factorization, spectra and the lasso. They start at their first use.
import { compile, engine } from "./engine.ts";
import { FURTHER, type FurtherKernels } from "./wasm.gen.ts";

const modules: WebAssembly.Module[] = [];

function instantiate(): FurtherKernels {
  const shared = engine.isShared;
  modules[Number(shared)] ??= compile(FURTHER, shared);
  const imports = { env: { memory: engine.memory as WebAssembly.Memory } };
  return new WebAssembly.Instance(modules[Number(shared)], imports).exports as unknown as FurtherKernels;
}

/** For use within a job. */
export function furtherKernels(): FurtherKernels {
  engine.further ??= instantiate();
  return engine.further;
}
