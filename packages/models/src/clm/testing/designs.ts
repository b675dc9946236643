// Data that breaks one assumption of a plain fit at a time. In each, y = 1 + 2i + SLOPE·x + e.

import { type Complex, complex } from "@argand/linalg";
import { abs, conjugate, plus, times, timesReal } from "@argand/linalg/views";
import { seededRandom } from "../../probability/random.ts";

export const SLOPE = complex(2, -1.5);

const list = <Value>(n: number, value: (i: number) => Value): Value[] =>
  Array.from({ length: n }, (_, i) => value(i));

function line(x: Complex[], errors: Complex[]) {
  return { x, y: x.map((value, i) => plus(plus(complex(1, 2), times(SLOPE, value)), errors[i])) };
}

export function designs(seed: number) {
  const { normal, uniform, below } = seededRandom(seed);
  const circular = () => complex(normal() * Math.SQRT1_2, normal() * Math.SQRT1_2);
  const white = (n: number) => list(n, circular);
  function drift(n: number, phi: number): Complex[] {
    let last = timesReal(circular(), 1 / Math.sqrt(1 - phi * phi));
    return list(n, () => {
      last = plus(timesReal(last, phi), circular());
      return last;
    });
  }
  return {
    ideal: (n: number) => line(white(n), white(n)),
    persistent: (n: number, phi = 0.9) => line(drift(n, phi), drift(n, phi)),
    growing(n: number) {
      const x = white(n).map((z) => timesReal(z, 100 ** uniform() / abs(z)));
      return line(
        x,
        x.map((z) => timesReal(circular(), abs(z) / 10)),
      );
    },
    imbalanced(n: number) {
      const x = white(n);
      return line(
        x,
        x.map((z) => plus(timesReal(conjugate(z), 0.14), timesReal(circular(), 0.045))),
      );
    },
    wide: (n: number) => ({ ...line(white(n), white(n)), a: white(n), b: white(n), c: white(n) }),
    clustered(n: number) {
      const [g, level, shock] = [list(n, () => below(30)), white(30), white(30)];
      return {
        g,
        ...line(
          g.map((k) => plus(level[k], circular())),
          g.map((k) => plus(shock[k], circular())),
        ),
      };
    },
    noisy(n: number) {
      const { x, y } = line(white(n), white(n));
      const measured = () => x.map((z) => plus(z, timesReal(circular(), 0.4)));
      return { y, x: measured(), r: measured() };
    },
  };
}
