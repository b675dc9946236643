// The linear model that touches the fit at its minimum, from which all its errors follow. There √w·J = Q·R.

import { type Dense, stage, withScratch } from "@argand/linalg/views";
import { BLOCK_ROWS, type Parameter } from "@argand/tables";
import { triangularRows } from "../estimate/condense.ts";
import type { Spread } from "../estimate/spread.ts";
import { absorb, emptyColumns, independent, norm, solve, type Triangle, triangleOf } from "./triangle.ts";
import { placesOf } from "./unknowns.ts";

/** An unknown is part of an alias if it gives more than this share of the aliased column. */
const INVOLVED = 1e-5;

/**
 * `jacobian` has a weighted column for each unknown, which may be overwritten, and `all` is its triangle. `held` lists
 * the unknowns that stay where they are.
 */
export function tangentModel(
  jacobian: readonly Float64Array[],
  all: Triangle,
  parameters: readonly Parameter[],
  held: readonly number[],
  resolution: number,
) {
  const places = placesOf(parameters);
  const [length, p] = [jacobian[0].length, parameters.length];
  const moving = [...all.keys()].filter((j) => !held.includes(j));
  const { kept, r } = independent(all, moving, all[0], resolution);
  const m = kept.length;

  /** For each unknown that adds nothing, itself and those whose effect it repeats. */
  const aliases = moving
    .filter((j) => !kept.includes(j))
    .map((j) => {
      const both = triangleOf([...kept, j].map((c) => all[c]));
      const shares = solve(both, both[m], m);
      return [...kept.filter((c, k) => Math.abs(shares[k]) * norm(all[c]) > INVOLVED * norm(all[j])), j];
    });

  const q = kept.map((j) => jacobian[j]);
  for (const [c, column] of q.entries()) {
    for (let b = 0; b < c; b++) {
      const [earlier, share] = [q[b], r[c][b]];
      for (let at = 0; at < length; at++) column[at] -= share * earlier[at];
    }
    const pivot = r[c][c];
    for (let at = 0; at < length; at++) column[at] /= pivot;
  }

  /** Rows given in the coordinates of Q, as changes in the coefficients. */
  function changes(rows: number, row: (i: number, into: number[]) => void): Dense {
    const [data, gamma] = [new Float64Array(2 * rows * p), emptyColumns(1, m)[0]];
    for (let i = 0; i < rows; i++) {
      row(i, gamma);
      const change = solve(r, gamma, m);
      for (let c = 0; c < m; c++)
        data[2 * ((places[kept[c]] >> 1) * rows + i) + (places[kept[c]] & 1)] = change[c];
    }
    return { rows, columns: p, data };
  }

  return {
    rank: m,
    aliases,
    /** A root of G(I ⊗ Σ)Gᵀ, where G = R⁻¹·Qᵀ. Each error is (a + bi)·u + ci·v. */
    root({ a, b, c }: Spread): Dense {
      const step = Math.min(length, 2 * BLOCK_ROWS);
      const [middle, mixed] = [emptyColumns(m), emptyColumns(m, step)];
      for (let start = 0; start < length; start += step) {
        const count = Math.min(step, length - start);
        for (const [j, column] of mixed.entries()) {
          const source = q[j];
          for (let at = 0; at < count; at += 2) {
            column[at] = a * source[start + at] + b * source[start + at + 1];
            column[at + 1] = c * source[start + at + 1];
          }
        }
        absorb(middle, mixed, count);
      }
      const rows = changes(m, (i, into) => {
        for (let j = 0; j < m; j++) into[j] = middle[j][i];
      });
      return withScratch(() => triangularRows(stage(rows)));
    },
    /** Each row's share of G·e, for the weighted residuals e. */
    influences: (e: Float64Array): Dense =>
      changes(length / 2, (i, into) => {
        for (let c = 0; c < m; c++) into[c] = q[c][2 * i] * e[2 * i] + q[c][2 * i + 1] * e[2 * i + 1];
      }),
    /** The mean leverage of each row's observations, of which it has one or two. */
    leverages(observations: number): Float64Array {
      const h = new Float64Array(length / 2);
      for (const column of q)
        for (let at = 0; at < length; at++) h[at >> 1] += column[at] ** 2 / observations;
      return h.map((share) => Math.min(1, share));
    },
  };
}
