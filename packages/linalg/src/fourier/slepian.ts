import { withScratch } from "../core/arena.ts";
import { realZeros } from "../core/real-view.ts";
import { bisectValues } from "../tridiagonal/bisection.ts";
import { inverseIteration } from "../tridiagonal/inverse-iteration.ts";
import { columnOf } from "../tridiagonal/tridiagonal.ts";

/**
 * The `count` orthonormal sequences of length n that are most concentrated within `bandwidth` Fourier frequencies of 0,
 * best first. They are eigenvectors of a tridiagonal matrix (Slepian 1978), here negated and scaled to near 1.
 */
export function slepianTapers(n: number, bandwidth: number, count: number): Float64Array[] {
  const cosine = Math.cos((2 * Math.PI * bandwidth) / n);
  const d = new Float64Array(n).map((_, t) => -cosine * ((n - 1 - 2 * t) / n) ** 2);
  const e = new Float64Array(n - 1).map((_, t) => (-2 * (t + 1) * (n - 1 - t)) / n ** 2);
  const values = new Float64Array(count);
  bisectValues({ d, e }, 0, values);
  return withScratch(() => {
    const vectors = realZeros(n, count);
    inverseIteration({ d, e }, values, vectors);
    return Array.from(values, (_, k) => columnOf(vectors, k).slice());
  });
}
