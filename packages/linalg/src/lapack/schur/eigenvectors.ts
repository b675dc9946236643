import { copy, fill } from "../../blas/entrywise.ts";
import { matrixNorm } from "../../blas/norms.ts";
import { largestPart } from "../../blas/reductions.ts";
import type { Span } from "../../core/span.ts";
import type { View } from "../../core/view.ts";
import { abs1, type Complex, complex, isZero, minus } from "../../scalar/complex.ts";
import type { Machine } from "../../scalar/machine.ts";
import { allPositions, eigenvectorsFromSchur, triangularEigenvectors } from "../../schur/eigenvectors.ts";
import { type InverseIteration, inverseIterate } from "../../schur/inverse-iteration.ts";
import { normaliseByLargest } from "../../schur/normalise.ts";
import { type Call, double, single } from "../convention/call.ts";
import { ArgumentError } from "../convention/checks.ts";
import type { Info, Letter, Reals } from "../convention/types.ts";
import { stageVectors } from "../convention/vectors.ts";
import { checkVectorRows, hessenbergShape, type Sides, selectedPositions, sidesOf } from "./arguments.ts";

const SIDES = ["left", "right"] as const;

function trevc(
  call: Call,
  side: Sides,
  howmny: Letter<"A" | "B" | "S">,
  select: Int32Array,
  n: number,
  t: Reals,
  ldt: number,
  vl: Reals,
  ldvl: number,
  vr: Reals,
  ldvr: number,
  mm: number,
): { m: number; info: number } {
  const wanted = sidesOf(call, side);
  const which = call.letter({ howmny }, "A", "B", "S");
  call.sizes({ n });
  const triangle = call.in.triangle({ t, ldt }, "upper", n);
  const positions = which === "S" ? selectedPositions(call, select, n) : allPositions(n);
  const m = positions.length;
  checkVectorRows(call, wanted, n, ldvl, ldvr);
  call.within({ mm }, m);
  const arrays = { left: { vl, ldvl }, right: { vr, ldvr } };
  for (const vectorSide of SIDES.filter((each) => wanted[each])) {
    const vectors = (which === "B" ? call.inOut : call.out).matrix(arrays[vectorSide], n, m);
    if (which === "B") {
      eigenvectorsFromSchur(triangle, vectorSide, vectors);
      normaliseByLargest(vectors);
    } else copy(vectors, triangularEigenvectors(triangle, vectorSide, positions));
  }
  return { m, info: 0 };
}
/** Some or all eigenvectors of a triangular matrix, or of the matrix whose Schur form it is. */
export const ztrevc = /* @__PURE__ */ double("ztrevc", trevc);
/** {@link ztrevc} in single precision. */
export const ctrevc = /* @__PURE__ */ single("ctrevc", trevc);

/** A diagonal block, and the size of its rounding errors. */
interface Block extends Span {
  readonly tolerance: number;
}

const square = (h: View, { start, end }: Span): View => h.block(start, start, end - start, end - start);

/** For each row of H, the unreduced block that holds it, or all of H unless it may be `split`. */
function blocksOfRows(h: View, split: boolean, { epsilon, safeMinimum }: Machine): Block[] {
  const blocks: Block[] = [];
  for (let end = 1; end <= h.rows; end++) {
    if (end < h.rows && !(split && isZero(h.get(end, end - 1)))) continue;
    const span = { start: blocks.length, end };
    const tolerance = 2 * epsilon * matrixNorm(square(h, span), "infinity") || safeMinimum / epsilon;
    while (blocks.length < end) blocks.push({ ...span, tolerance });
  }
  return blocks;
}

/** A right eigenvector is zero below its eigenvalue's block, and a left one above it. */
function findInBlock(
  h: View,
  { start, end }: Span,
  lambda: Complex,
  x: View,
  options: InverseIteration,
): boolean {
  const right = options.side === "right";
  const span = right ? { start: 0, end } : { start, end: h.rows };
  fill(right ? x.from(end) : x.rowRange(0, start), 0);
  return inverseIterate(square(h, span), lambda, x.rowRange(span.start, span.end), options);
}

/** Moves λ right until it is `gap` from each of the others, so that inverse iteration may find it a vector of its own. */
function setApart(lambda: Complex, others: Complex[], gap: number): Complex {
  let moved = lambda;
  const isNear = (other: Complex): boolean => abs1(minus(other, moved)) < gap;
  for (let step = 0; step < 2 * others.length && others.some(isNear); step++)
    moved = complex(moved.re + gap, moved.im);
  return moved;
}

function hsein(
  call: Call,
  side: Sides,
  eigsrc: Letter<"Q" | "N">,
  initv: Letter<"N" | "U">,
  select: Int32Array,
  n: number,
  h: Reals,
  ldh: number,
  w: Reals,
  vl: Reals,
  ldvl: number,
  vr: Reals,
  ldvr: number,
  mm: number,
  ifaill: Int32Array,
  ifailr: Int32Array,
): { m: number; info: number } {
  const wanted = sidesOf(call, side);
  const byBlocks = call.letter({ eigsrc }, "Q", "N") === "Q";
  const started = call.letter({ initv }, "N", "U") === "U";
  call.sizes({ n });
  const matrix = call.in.part({ h, ldh }, hessenbergShape(n));
  const positions = selectedPositions(call, select, n);
  const m = positions.length;
  checkVectorRows(call, wanted, n, ldvl, ldvr);
  call.within({ mm }, m);
  if (Number.isNaN(largestPart(matrix))) throw new ArgumentError(call.routine, "h", "must not hold NaN");
  const values = call.inOut.vector({ w }, n);
  const stager = started ? call.inOut : call.out;
  const vectors = {
    left: stageVectors(stager, { vl, ldvl }, wanted.left, n, m),
    right: stageVectors(stager, { vr, ldvr }, wanted.right, n, m),
  };
  const failures = {
    left: call.out.integers({ ifaill }, wanted.left ? m : 0),
    right: call.out.integers({ ifailr }, wanted.right ? m : 0),
  };
  const blocks = blocksOfRows(matrix, byBlocks, call.machine);
  for (const [j, k] of positions.entries()) {
    const { start, tolerance } = blocks[k];
    const earlier = positions.slice(0, j).flatMap((i) => (i >= start ? [values.get(i)] : []));
    values.set(k, 0, setApart(values.get(k), earlier, tolerance));
    for (const side of SIDES.filter((each) => wanted[each])) {
      const options = { side, tolerance, started };
      if (!findInBlock(matrix, blocks[k], values.get(k), vectors[side].column(j), options))
        failures[side][j] = k + 1;
    }
  }
  return { m, info: [...failures.left, ...failures.right].filter(Boolean).length };
}
/** Chosen eigenvectors of a Hessenberg matrix, by inverse iteration. */
export const zhsein = /* @__PURE__ */ double("zhsein", hsein);
/** {@link zhsein} in single precision. */
export const chsein = /* @__PURE__ */ single("chsein", hsein);

function laein(
  call: Call,
  rightv: boolean,
  noinit: boolean,
  n: number,
  h: Reals,
  ldh: number,
  w: Complex,
  v: Reals,
  _b: Reals,
  _ldb: number,
  eps3: number,
  _smlnum: number,
): Info {
  call.logicals({ rightv, noinit });
  call.complexes({ w });
  call.reals({ eps3 });
  call.sizes({ n });
  const matrix = call.in.part({ h, ldh }, hessenbergShape(n));
  const x = (noinit ? call.out : call.inOut).vector({ v }, n);
  const options = { side: rightv ? "right" : "left", tolerance: eps3, started: !noinit } as const;
  return { info: inverseIterate(matrix, w, x, options) ? 0 : 1 };
}
/** One eigenvector of a Hessenberg matrix, by inverse iteration; `b` and `smlnum` are not used. */
export const zlaein = /* @__PURE__ */ double("zlaein", laein);
/** {@link zlaein} in single precision. */
export const claein = /* @__PURE__ */ single("claein", laein);
