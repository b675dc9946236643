import { complex } from "@argand/linalg";
import { abs, over, plus } from "@argand/linalg/views";
import { seededRandom } from "../../probability/random.ts";

export const ARC = "Z ~ R0 + R1 / (1 + 1i * w * tau)";
export const START = { R0: 5, R1: 300, tau: 0.003 };

/** R0 = 10, R1 = 1000 and τ = 0.001 over six decades. `noise` gives the size of each part's error from |Z|. */
export function arc(rows = 60, seed = 1, noise: (modulus: number) => number = () => 2) {
  const { normal } = seededRandom(seed);
  const w = Array.from({ length: rows }, (_, i) => 10 ** ((6 * i) / rows));
  const Z = w.map((omega) => {
    const clean = plus(complex(10), over(complex(1000), complex(1, omega / 1000)));
    return plus(clean, complex(noise(abs(clean)) * normal(), noise(abs(clean)) * normal()));
  });
  return { w, Z };
}
