// The KPSS test of stationarity (Kwiatkowski, Phillips, Schmidt and Shin 1992), for both parts of a series at once
// (Nyblom and Harvey 2000).

import { complex } from "@argand/linalg";
import { absSquared } from "@argand/linalg/views";
import { fillWithOnes } from "@argand/tables";
import { type Rows, residualsOf } from "../estimate/rows.ts";
import { conjugateRoot, isOnLine, NEGLIGIBLE, principalAxes, spreadOf, whiten } from "../estimate/spread.ts";
import { leastSquares } from "./start.ts";

/** The 5% points about a level and about a trend, for a series on a line and for one in the plane. */
const CRITICAL = { level: [0.461, 0.748], trend: [0.148, 0.247] };

/** √w times the residuals on the regressors and a constant. */
export function centredResiduals({ x, y, weights }: Rows): Float64Array {
  const data = new Float64Array(x.data.length + y.length);
  fillWithOnes(data.subarray(0, y.length));
  data.set(x.data, y.length);
  const rows = { x: { rows: x.rows, columns: x.columns + 1, data }, y, weights };
  const e = residualsOf(rows, leastSquares(rows));
  if (!weights) return e;
  const scaled = e.map((part, at) => part * Math.sqrt(weights[at >> 1]));
  const means = [0, 0];
  for (const [at, part] of scaled.entries()) means[at & 1] += part / x.rows;
  return scaled.map((part, at) => part - means[at & 1]);
}

/** Σ SₜᵀΩ⁻¹Sₜ/n² for the residuals' partial sums S and long-run covariance Ω. `times` ascend, and may skip. */
export function kpss(
  rows: Rows,
  times: Int32Array,
  about: "level" | "trend",
): { statistic: number; critical: number } {
  const n = times.length;
  const e = centredResiduals(rows);
  const width = 1 + Math.floor(8 * (n / 100) ** 0.25);
  // Bartlett's estimate of Ω is the scatter of moving sums over n·width. A gap adds nothing to them.
  const moving = new Float64Array(2 * (times[n - 1] - times[0] + width));
  for (let at = 0; at < e.length; at++) {
    for (let lag = 0; lag < width; lag++) moving[2 * (times[at >> 1] - times[0] + lag) + (at & 1)] += e[at];
  }
  const spread = spreadOf(moving);
  const size = conjugateRoot(spread);
  const responseSize = conjugateRoot(spreadOf(rows.y));
  const isPlanar = !isOnLine(principalAxes(spread), Math.max(size, responseSize));
  const critical = CRITICAL[about][Number(isPlanar)];
  if (size <= NEGLIGIBLE * responseSize) return { statistic: 0, critical };
  let [re, im, sum] = [0, 0, 0];
  for (let at = 0; at < e.length; at += 2) {
    re += e[at];
    im += e[at + 1];
    sum += absSquared(isPlanar ? whiten(spread, complex(re, im)) : complex(re / size, im / size));
  }
  return { statistic: (sum * width) / n, critical };
}
