// The two ways to find that a Hessenberg matrix has split.
import { copy, scale, setIdentity } from "../blas/entrywise.ts";
import { product } from "../blas/product.ts";
import { withScratch } from "../core/arena.ts";
import type { Span } from "../core/span.ts";
import { uninitialised, type View, zeros } from "../core/view.ts";
import { applyHessenbergQ, clearBelowSubdiagonal, hessenbergInPlace } from "../hessenberg/reduce.ts";
import { abs1, type Complex, minus, ZERO } from "../scalar/complex.ts";
import { EPSILON, SAFE_MINIMUM } from "../scalar/machine.ts";
import { moveEigenvalue } from "./reorder.ts";
import { type Similarity, surroundings } from "./similarity.ts";

const TOLERANCE = 2 * EPSILON;
/** Below this, an entry's rounding errors underflow and it can converge no further. */
export const TINY = SAFE_MINIMUM / TOLERANCE;

/**
 * Whether the entry left of (i, i) is small beside its neighbours, and dropping it would also move the eigenvalue
 * near hᵢᵢ by no more than a rounding error (Ahues and Tisseur 1997, "A new deflation criterion for the QR algorithm").
 */
function isNegligible(h: View, i: number, { start, end }: Span): boolean {
  const below = h.size(i, i - 1);
  const corner = h.size(i, i);
  const nearby =
    corner + h.size(i - 1, i - 1) ||
    (i - 1 > start ? h.size(i - 1, i - 2) : 0) + (i + 1 < end ? h.size(i + 1, i) : 0);
  if (!(below <= TOLERANCE * nearby)) return false;
  const gap = abs1(minus(h.get(i - 1, i - 1), h.get(i, i)));
  // below·above ≤ tolerance·corner·gap, by roots so that no product leaves the range
  const coupling = Math.sqrt(below) * Math.sqrt(h.size(i - 1, i));
  return coupling <= Math.sqrt(TOLERANCE * corner) * Math.sqrt(Math.max(gap, TOLERANCE * corner));
}

/**
 * The last unreduced block of a span. The subdiagonal entry before it is set to zero. Any entry that is a rounding
 * error beside `norm` counts as negligible.
 */
export function lastBlock(h: View, span: Span, norm: number): Span {
  const floor = Math.max(TINY, TOLERANCE * norm);
  let start = span.end - 1;
  while (start > span.start && !(h.size(start, start - 1) <= floor || isNegligible(h, start, span))) start--;
  if (start > span.start) h.set(start, start - 1, ZERO);
  return { start, end: span.end };
}

/** Makes a span of H triangular, and returns 0, or else the end of the rows that have not converged. */
export type Triangularise = (target: Similarity, span: Span) => number;

export interface Deflation {
  /** How many eigenvalues have split off at the bottom of the block. */
  readonly deflated: number;
  /** The window's other eigenvalues. */
  readonly shifts: Complex[];
}

/** Moves up each eigenvalue whose entry of the spike, `link`·Vᴴ·e₁, matters. Returns how many rows stay coupled. */
function gatherCoupled(t: View, v: View, link: number, unconverged: number): number {
  let [kept, end] = [unconverged, t.rows];
  while (kept < end) {
    const last = end - 1;
    if (link * v.size(0, last) <= Math.max(TINY, TOLERANCE * (t.size(last, last) || link))) end--;
    else moveEigenvalue(t, v, last, kept++);
  }
  return kept;
}

/** Folds the spike, which is the first column of `bordered`, back into Hessenberg form. */
function foldSpike(bordered: View, v: View, coupled: number): void {
  const [span, taus] = [{ start: 0, end: coupled + 1 }, uninitialised(coupled)];
  hessenbergInPlace(bordered, span, taus);
  applyHessenbergQ(bordered, span, taus, v.adjoint(), "adjoint");
  clearBelowSubdiagonal(bordered);
}

/**
 * Aggressive early deflation (Braman, Byers and Mathias 2002, part II). The Schur form of the block's last `size`
 * rows turns the one entry that links them to the rest into a spike, many of whose entries are negligible long
 * before any subdiagonal entry is.
 */
export function deflateEarly(target: Similarity, block: Span, size: number, solve: Triangularise): Deflation {
  return withScratch(() => {
    const start = block.end - size;
    const window = target.h.block(start, start, size, size);
    const link = start > block.start ? target.h.get(start, start - 1) : ZERO;
    const [bordered, v] = [zeros(size + 1, size + 1), uninitialised(size, size)];
    const t = bordered.from(1, 1);
    copy(t, window);
    setIdentity(v);
    const unconverged = solve({ h: t, z: v, whole: true }, { start: 0, end: size });
    const coupled = gatherCoupled(t, v, abs1(link), unconverged);
    const shifts = Array.from({ length: coupled - unconverged }, (_, k) => t.diagonal().get(unconverged + k));
    if (coupled === size) return { deflated: 0, shifts };

    const spike = bordered.column(0, 1, coupled + 1);
    copy(spike, v.row(0, 0, coupled).adjoint());
    scale(spike, link);
    foldSpike(bordered, v, coupled);
    copy(window, t);
    if (start > block.start) target.h.set(start, start - 1, bordered.get(1, 0));
    const { fromRight, fromLeft } = surroundings(target, block, { start, end: block.end });
    for (const piece of fromRight) copy(piece, product(piece, v));
    for (const piece of fromLeft) copy(piece, product(v.adjoint(), piece));
    return { deflated: size - coupled, shifts };
  });
}
