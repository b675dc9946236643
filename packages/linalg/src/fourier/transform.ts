// The discrete Fourier transform, Xₖ = Σₜ xₜ·e^(−2πikt/n). Every vector here must be without gaps.
import { copy, divide, fill } from "../blas/entrywise.ts";
import { stage, unstage } from "../blas/transfer.ts";
import { engine } from "../core/engine.ts";
import { ENTRY_BYTES, uninitialised, type View } from "../core/view.ts";
import { chirpOf, remembered, rootsOfUnity } from "./tables.ts";

/** Overwrites a vector, which must not be conjugated, with its transform. */
export type Transform = (x: View) => void;

const PASSES = { 2: "fourierPass2", 3: "fourierPass3", 4: "fourierPass4", 5: "fourierPass5" } as const;
type Radix = keyof typeof PASSES;

/** cₖ ← cₖ + aₖ·bₖ. Only a may be conjugated. */
export const addEntrywiseProduct = (c: View, a: View, b: View): void =>
  engine.kernels.addEntrywiseProduct(c.rows, c.address, a.address, a.conjugated, b.address);

/** Radices whose product is n, or null if it has a prime factor above 5. */
function radicesOf(n: number): Radix[] | null {
  const radices: Radix[] = [];
  let rest = n;
  for (const radix of [4, 5, 3, 2] as const) for (; rest % radix === 0; rest /= radix) radices.push(radix);
  return rest === 1 ? radices : null;
}

const staged = (name: string, rows: number, make: () => Float64Array): View =>
  stage({ rows, columns: 1, data: remembered(name, make) });

function byPasses(n: number, radices: readonly Radix[]): Transform {
  const roots = staged(`roots ${n}`, n, () => rootsOfUnity(n));
  const spare = uninitialised(n);
  return (x) => {
    let from = x.address;
    let sequences = 1;
    for (const radix of radices) {
      const m = n / (sequences * radix);
      // The last pass writes where it reads, so it can end in x from either place.
      const to = m === 1 || from !== x.address ? x.address : spare.address;
      engine.kernels[PASSES[radix]](m, sequences * ENTRY_BYTES, from, to, roots.address);
      from = to;
      sequences *= radix;
    }
  };
}

/** Bluestein (1970): with cₖ = e^(−πik²/n), X = c·((c·x) ∗ c̄), and a convolution may be padded to any length. */
function byConvolution(n: number): Transform {
  let length = 2 * n - 1;
  while (!radicesOf(length)) length++;
  const transform = planTransform(length);
  const chirp = staged(`chirp ${n}`, n, () => chirpOf(n));
  const [u, v] = [uninitialised(length), uninitialised(length)];
  // The inverse transform is the conjugate of the transform of the conjugate, so the filter is kept conjugated.
  const filter = staged(`filter ${n}`, length, () => {
    fill(u, 0);
    copy(u.rowRange(0, n), chirp.conjugate());
    copy(u.reverseRows().rowRange(0, n - 1), chirp.conjugate().rowRange(1));
    transform(u);
    divide(u, length);
    return unstage(u.conjugate());
  });
  return (x) => {
    for (const sum of [u, v]) fill(sum, 0);
    addEntrywiseProduct(u.rowRange(0, n), chirp, x);
    transform(u);
    addEntrywiseProduct(v, u.conjugate(), filter);
    transform(v);
    fill(x, 0);
    addEntrywiseProduct(x, v.conjugate(), chirp);
  };
}

/** The transform of length n ≥ 1. Its tables and workspace last until `withScratch` ends. */
export function planTransform(n: number): Transform {
  const radices = radicesOf(n);
  return radices ? byPasses(n, radices) : byConvolution(n);
}

/** The least number of entries that a plan takes. */
export const planEntries = (n: number): number => (n > 0 && radicesOf(n) ? 2 * n : 10 * n);
