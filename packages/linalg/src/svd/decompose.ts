// The SVD of a dense matrix: reflectors reduce it to a bidiagonal one, whose own vectors they then carry back.
import { zeroBidiagonal } from "../bidiagonal/bidiagonal.ts";
import type { Side } from "../bidiagonal/merges.ts";
import { bidiagonalizeInPlace } from "../bidiagonal/reduce.ts";
import { type BidiagonalSvd, bidiagonalSvd, type Request } from "../bidiagonal/svd.ts";
import { clearBelowDiagonal, setIdentity } from "../blas/entrywise.ts";
import { makeHeadroom } from "../blas/range.ts";
import { clone } from "../blas/transfer.ts";
import { storedParts } from "../core/real-view.ts";
import { uninitialised, type View } from "../core/view.ts";
import { qrInPlace } from "../qr/factor.ts";
import { applyQ } from "../qr/unitary.ts";

/** From this ratio of rows to columns on, it pays to reduce the R of A = Q·R instead of A (Chan 1982). */
const TALL = 1.6;

/** The square unitary U or V, which need never be formed. */
export interface SingularVectors {
  /** Writes its leading columns, at least one for each singular value, into `target`. */
  form(target: View): void;
  /** C ← U·C or Uᴴ·C */
  apply(c: View, operation: "plain" | "adjoint"): void;
}

/** factor·A = U·Σ·Vᴴ. It lasts until `withScratch` ends. */
export interface Decomposition {
  /** Σ's diagonal, largest first. */
  readonly values: Float64Array;
  /** A power of two that keeps Σ in range. */
  readonly factor: number;
  /** 0, unless the iteration failed, as it does if A is not finite. */
  readonly unconverged: number;
  readonly left: SingularVectors;
  readonly right: SingularVectors;
}

/** A product of reflectors that acts on the rows from `top` on. */
export interface Reflections {
  readonly reflectors: View;
  readonly taus: View;
  readonly top: number;
}

function reflectRows(c: View, { reflectors, taus, top }: Reflections, operation: "plain" | "adjoint"): void {
  applyQ(reflectors, taus, c.rowRange(top, top + reflectors.rows), operation);
}

/** Q₁·Q₂·…·diag(W, I), where W is one side of the bidiagonal matrix's SVD. */
function singularVectors(outer: readonly Reflections[], inner: BidiagonalSvd, side: Side): SingularVectors {
  const n = inner.values.length;
  const carryBack = (c: View): void => {
    for (const reflections of [...outer].reverse()) reflectRows(c, reflections, "plain");
  };
  return {
    form(target) {
      setIdentity(target);
      inner.form(storedParts(target.block(0, 0, n, n))[0], side);
      carryBack(target);
    },
    apply(c, operation) {
      const plain = operation === "plain";
      if (!plain) for (const reflections of outer) reflectRows(c, reflections, "adjoint");
      inner.multiply(c.rowRange(0, n).transpose(), side, plain ? "transpose" : "plain");
      if (plain) carryBack(c);
    },
  };
}

export const takesQrFirst = (a: Pick<View, "rows" | "columns">): boolean => a.rows >= TALL * a.columns;

/** Overwrites a tall A with its QR factors. */
export function factorQr(a: View): Reflections {
  const taus = uninitialised(a.columns);
  qrInPlace(a, taus);
  return { reflectors: a, taus, top: 0 };
}

/** The SVD of Q·core, where Q is the product of `outer`. The core must be tall and scaled into range. */
function decomposeCore(outer: readonly Reflections[], core: View, request: Request): Decomposition {
  const n = core.columns;
  const { d, e } = zeroBidiagonal(n);
  const reduction = { d, e, leftTaus: uninitialised(n), rightTaus: uninitialised(n) };
  bidiagonalizeInPlace(core, reduction);
  const inner = bidiagonalSvd(reduction, request);
  const q = { reflectors: core, taus: reduction.leftTaus, top: 0 };
  const p = {
    reflectors: core.adjoint().from(1),
    taus: reduction.rightTaus.rowRange(0, reduction.e.length),
    top: 1,
  };
  return {
    values: inner.values,
    factor: 1,
    unconverged: inner.unconverged,
    left: singularVectors([...outer, q], inner, "left"),
    right: singularVectors(n > 0 ? [p] : [], inner, "right"),
  };
}

/** The SVD of a matrix that was scaled into range, from its QR factors, which it leaves as they are. */
export function decomposeFactored(qr: Reflections, request: Request): Decomposition {
  const r = clone(qr.reflectors.rowRange(0, qr.taus.rows));
  clearBelowDiagonal(r);
  return decomposeCore([qr], r, request);
}

function decomposeTall(a: View, request: Request): Decomposition {
  const factor = makeHeadroom(a);
  return {
    ...(takesQrFirst(a) ? decomposeFactored(factorQr(a), request) : decomposeCore([], a, request)),
    factor,
  };
}

/** The SVD of A, whose entries it uses as its own memory. */
export function decompose(a: View, { method, sides }: Request): Decomposition {
  if (a.rows >= a.columns) return decomposeTall(a, { method, sides });
  const exchanged = sides.map((side) => (side === "left" ? "right" : "left"));
  const ofAdjoint = decomposeTall(clone(a.adjoint()), { method, sides: exchanged });
  return { ...ofAdjoint, left: ofAdjoint.right, right: ofAdjoint.left };
}

/** The entries of A, of its adjoint if it is wide, and of R if `decompose` takes QR first. */
export function decompositionEntries(m: number, n: number): number {
  const [rows, columns] = [Math.max(m, n), Math.min(m, n)];
  return (m < n ? 2 : 1) * m * n + (takesQrFirst({ rows, columns }) ? columns ** 2 : 0);
}

/** The singular values of A itself, which may overflow. */
export const unscaledValues = ({ values, factor }: Decomposition): Float64Array =>
  values.map((value) => value / factor);

/** How many values exceed `tolerance` times the largest. */
export const numericalRank = (values: Float64Array, tolerance: number): number =>
  values.filter((value) => value > tolerance * values[0]).length;
