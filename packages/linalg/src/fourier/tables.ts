// The tables that a transform needs, as (re, im) pairs outside the arena.

/** Making a table costs as much as a transform, so the latest are kept, up to 32 MiB. */
const KEPT_DOUBLES = 2 ** 22;
const KEPT_TABLES = 16;
const kept = /* @__PURE__ */ new Map<string, Float64Array>();

export function remembered(name: string, make: () => Float64Array): Float64Array {
  const known = kept.get(name);
  if (known) return known;
  const table = make();
  if (table.length > KEPT_DOUBLES) return table;
  const total = [...kept.values()].reduce((sum, { length }) => sum + length, table.length);
  if (total > KEPT_DOUBLES || kept.size === KEPT_TABLES) kept.clear();
  kept.set(name, table);
  return table;
}

/** Sets entry `at` to e^(−2πik/n). Whole quarter turns are taken out first, so that they are exact. */
function setRoot(table: Float64Array, at: number, k: number, n: number): void {
  const quarters = Math.round((4 * k) / n);
  const angle = (Math.PI * (4 * k - quarters * n)) / (2 * n);
  let re = Math.cos(angle);
  let im = -Math.sin(angle);
  for (let turn = 0; turn < quarters; turn++) [re, im] = [im, -re];
  table[2 * at] = re;
  table[2 * at + 1] = im;
}

/** Past so many, each root is the product of two that came from sines. */
const DIRECT = 1024;

/** e^(−2πik/n) for k < n. */
export function rootsOfUnity(n: number): Float64Array {
  const roots = new Float64Array(2 * n);
  for (let k = 0; k < n; k++) {
    const fine = k % DIRECT;
    if (k < DIRECT || fine === 0) setRoot(roots, k, k, n);
    else {
      const a = 2 * fine;
      const b = 2 * (k - fine);
      roots[2 * k] = roots[a] * roots[b] - roots[a + 1] * roots[b + 1];
      roots[2 * k + 1] = roots[a] * roots[b + 1] + roots[a + 1] * roots[b];
    }
  }
  return roots;
}

/** e^(−πik²/n) for k < n. The square is reduced in whole numbers, where it loses nothing. */
export function chirpOf(n: number): Float64Array {
  const chirp = new Float64Array(2 * n);
  for (let k = 0, square = 0; k < n; square = (square + 2 * k + 1) % (2 * n), k++)
    setRoot(chirp, k, square, 2 * n);
  return chirp;
}
