// The exact gains of a series with gaps, which need the state's whole covariance P. The differences have a diffuse
// start: a value that fixes one of its unknowns has an infinite variance, and does not count (Koopman 1997).

import type { Gains } from "./filter.ts";
import { type ErrorOrders, lostRows, withDifferences } from "./orders.ts";
import { choleskyColumns, type Process, responses, stationaryColumns } from "./process.ts";
import { combine, extend, quotient, recursionOf, scaled, turn, unpack } from "./recursion.ts";

/** Below this share of an error's variance, nothing is left to learn of the state. */
const SETTLED = 1e-13;

/** For each step that fixes an unknown, the solution of (1 − B)ᵈ(1 − Bˢ)ᴰu = 0 that it fixes, from that step on. */
export function diffuseStart(orders: ErrorOrders, observed: Uint8Array): Map<number, Float64Array> {
  const lost = lostRows(orders);
  const differences = recursionOf(withDifferences(orders), 1);
  let unknowns: Float64Array[] = Array.from({ length: lost }, (_, j) =>
    new Float64Array(lost).fill(1, j, j + 1),
  );
  const fixed = new Map<number, Float64Array>();
  for (let t = 0; t < observed.length && unknowns.length > 0; t++) {
    const pivot = unknowns.reduce((best, u) => (Math.abs(u[0]) > Math.abs(best[0]) ? u : best));
    if (observed[t] && Math.abs(pivot[0]) > 1e-7) {
      const gain = pivot.map((value) => value / pivot[0]);
      fixed.set(t, gain);
      unknowns = unknowns.filter((u) => u !== pivot).map((u) => (u[0] ? combine(1, u, -u[0], gain) : u));
    }
    unknowns = unknowns.map((u) => quotient(u, differences, lost + 1, lost).subarray(1));
  }
  return fixed;
}

/** The rows of P at the start, each with room for one more step. */
function startingCovariance(process: Process): Float64Array[] {
  const { parts, size, ar, ma, shape, differences } = process;
  const first = stationaryColumns(process);
  const psi = responses(process, ma, recursionOf(ar, parts), shape);
  const rows = Array.from({ length: size + parts }, () => new Float64Array(size + parts));
  // A forecast of the differenced series for a step later lacks one more error.
  for (let i = 0; i < size; i++) {
    for (let j = 0; j <= i; j++) {
      let entry = j < parts ? first[j][i] : rows[i - parts][j - parts];
      if (j >= parts) for (const column of psi) entry -= column[i - parts] * column[j - parts];
      rows[i][j] = rows[j][i] = entry;
    }
  }
  // Summing along the rows, and then along the columns, undoes the differences.
  const half = rows.slice(0, size).map((row) => quotient(row, differences, size));
  const column = new Float64Array(size);
  for (let i = 0; i < size; i++) {
    for (let j = 0; j < size; j++) column[j] = half[j][i];
    const summed = quotient(column, differences, size);
    for (let j = 0; j <= i; j++) rows[i][j] = rows[j][i] = summed[j];
  }
  return rows;
}

/** Extends P by the step after the state. */
function border(rows: Float64Array[], { parts, size, recursion }: Process): void {
  for (let i = 0; i < size + parts; i++) {
    for (let c = size; c < size + parts; c++) rows[i][c] = 0;
    extend(recursion, rows[i], size);
    for (let c = Math.max(size, i); c < size + parts; c++) rows[c][i] = rows[i][c];
  }
  rows[size][size + parts - 1] = rows[size + parts - 1][size];
}

/** P ← (I − k·zᵀ)·P·(I − k·zᵀ)ᵀ, where z picks part c of the first step. */
function fix(rows: Float64Array[], k: Float64Array, c: number): void {
  const w = combine(1, rows[c], -rows[c][c] / 2, k);
  for (let i = 0; i < k.length; i++)
    for (let j = 0; j < k.length; j++) rows[i][j] -= k[i] * w[j] + w[i] * k[j];
}

/** Moves P on a step: it loses k·kᵀ for each of the `learnt`, and gains ψ·ψᵀ for each part of the new error. */
function advance(rows: Float64Array[], learnt: readonly Float64Array[], psi: readonly Float64Array[]): void {
  const size = psi[0].length;
  const [k, l, f, g] = [learnt[0], learnt[1], psi[0], psi[1]];
  for (let i = 0; i < size; i++) {
    const [row, next, ki, fi] = [rows[i], rows[i + psi.length], k[i + psi.length], f[i]];
    if (!g) for (let j = 0; j < size; j++) row[j] = next[j + 1] - ki * k[j + 1] + fi * f[j];
    else {
      const [li, gi] = [l[i + 2], g[i]];
      for (let j = 0; j < size; j++)
        row[j] = next[j + 2] - ki * k[j + 2] - li * l[j + 2] + fi * f[j] + gi * g[j];
    }
  }
}

export interface GappedGains extends Gains {
  /** After the last step, the columns of a root of what P holds besides the next error. */
  remainder(): Float64Array[];
}

export function gappedGains(
  process: Process,
  observed: Uint8Array,
  diffuse: ReadonlyMap<number, Float64Array>,
): GappedGains {
  const { parts, size, recursion, differences, ma, shape } = process;
  const rows = startingCovariance(process);
  const psi = responses(process, ma, recursion, shape);
  const nothing = psi.map(() => new Float64Array(size + parts));
  const settled = { columns: psi, counts: true };
  const variance = (i: number) => psi[0][i] ** 2 + (parts === 2 ? psi[1][i] ** 2 : 0);
  function isKnown(): boolean {
    for (let i = 0; i < size; i++)
      if (!(rows[i][i] - variance(i) <= SETTLED * (variance(i) + variance(i % parts)))) return false;
    return true;
  }
  return {
    recursion,
    size,
    at(t) {
      const solution = diffuse.get(t);
      if (observed[t] && !solution && isKnown()) return settled;
      border(rows, process);
      if (observed[t] && !solution) {
        const columns = choleskyColumns(rows.slice(0, parts));
        advance(rows, columns, psi);
        return { columns, counts: true };
      }
      let columns: Float64Array[] = nothing;
      if (solution) {
        const known = parts === 1 ? solution : unpack(solution, 1);
        const k = quotient(known, differences, size + parts, known.length);
        columns = parts === 1 ? [k] : [k, turn(k, 0, 1)];
        for (const [c, column] of columns.entries()) fix(rows, column, c);
      }
      advance(rows, nothing, psi);
      return { columns, counts: false };
    },
    remainder() {
      let rest = rows
        .slice(0, size)
        .map((row, i) => psi.reduce((left, k) => combine(1, left, -k[i], k), row.subarray(0, size)));
      const roots: Float64Array[] = [];
      const share = (i: number) => rest[i][i] / rows[i][i];
      for (;;) {
        const pivot = rest.reduce((best, _, i) => (share(i) > share(best) ? i : best), 0);
        if (!(share(pivot) > 1e-8)) return roots;
        const root = scaled(rest[pivot][pivot] ** -0.5, rest[pivot]);
        roots.push(root);
        rest = rest.map((row, i) => combine(1, row, -root[i], root));
      }
    },
  };
}
