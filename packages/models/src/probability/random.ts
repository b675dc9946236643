import { uniformFloat64 } from "pure-rand/distribution/uniformFloat64";
import { uniformInt } from "pure-rand/distribution/uniformInt";
import { xoroshiro128plus } from "pure-rand/generator/xoroshiro128plus";

export interface Random {
  /** Uniform on [0, 1). */
  uniform(): number;
  /** Uniform on 0, 1, …, count − 1. */
  below(count: number): number;
  /** Standard normal. */
  normal(): number;
}

/** A stream of random numbers that depends only on `seed`, a 32-bit integer. */
export function seededRandom(seed: number): Random {
  const generator = xoroshiro128plus(seed);
  generator.jump(); // the first outputs of neighbouring seeds are alike
  const uniform = (): number => uniformFloat64(generator);
  let spare: number | undefined;
  return {
    uniform,
    below: (count) => uniformInt(generator, 0, count - 1),
    // Box and Muller's transform gives two at a time.
    normal() {
      const saved = spare;
      spare = undefined;
      if (saved !== undefined) return saved;
      const radius = Math.sqrt(-2 * Math.log(1 - uniform()));
      const angle = 2 * Math.PI * uniform();
      spare = radius * Math.sin(angle);
      return radius * Math.cos(angle);
    },
  };
}
