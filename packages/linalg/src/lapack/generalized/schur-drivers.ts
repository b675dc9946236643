import { pairSchurInPlace } from "../../generalized/decompose.ts";
import { type Pair, ratioAt } from "../../generalized/pencil.ts";
import type { Complex } from "../../scalar/complex.ts";
import { allPositions } from "../../schur/eigenvectors.ts";
import { type Call, double, single } from "../convention/call.ts";
import type { Info, Reals } from "../convention/types.ts";
import { stageVectors, type VectorJob, wantsVectors } from "../convention/vectors.ts";
import { asHeld, conditionsOf, type Sense, type Sort } from "../schur/arguments.ts";
import { reportRatios, stagePair } from "./arguments.ts";
import { gatherCluster } from "./cluster.ts";

type Picker = (alpha: Complex, beta: Complex) => boolean;
/** Picks eigenvalues. Unless they are sorted it is not called, and may be left out. */
type Select = Picker | null | undefined;

/** The positions that `picks` picks, judging each eigenvalue as the caller's precision will hold it. */
function positionsPicked(call: Call, pair: Pair, picks: Picker): number[] {
  return allPositions(pair.a.rows).filter((i) => {
    const { alpha, beta } = ratioAt(pair, i);
    return picks(asHeld(call, alpha), asHeld(call, beta));
  });
}

function ggesx(
  call: Call,
  jobvsl: VectorJob,
  jobvsr: VectorJob,
  sort: Sort,
  selctg: Select,
  sense: Sense,
  n: number,
  a: Reals,
  lda: number,
  b: Reals,
  ldb: number,
  alpha: Reals,
  beta: Reals,
  vsl: Reals,
  ldvsl: number,
  vsr: Reals,
  ldvsr: number,
  rconde: Reals,
  rcondv: Reals,
): { sdim: number; info: number } {
  const [wantsLeft, wantsRight] = [wantsVectors(call, { jobvsl }), wantsVectors(call, { jobvsr })];
  const sorted = call.letter({ sort }, "N", "S") === "S";
  call.require({ selctg }, !sorted || typeof selctg === "function", "be a function");
  const { values, vectors } = conditionsOf(call, { sense });
  call.require({ sense }, sorted || !(values || vectors), "be N unless sort is S");
  call.sizes({ n });
  call.needs((2 + Number(wantsLeft) + Number(wantsRight)) * n * n);
  const pencil = {
    ...stagePair(call.inOut, { a, lda }, { b, ldb }, n),
    q: stageVectors(call.out, { vsl, ldvsl }, wantsLeft, n),
    z: stageVectors(call.out, { vsr, ldvsr }, wantsRight, n),
  };
  reportRatios(call, pencil, alpha, beta);
  const projections = call.out.reals({ rconde }, values ? 2 : 0);
  const separations = call.out.reals({ rcondv }, vectors ? 2 : 0);
  const info = pairSchurInPlace(pencil);
  if (info !== 0 || !sorted || !selctg) return { sdim: 0, info };
  const moved = gatherCluster(call, pencil, positionsPicked(call, pencil, selctg), {
    projections,
    separations,
    norm: "frobenius",
  });
  const picked = positionsPicked(call, pencil, selctg); // reordering changes α and β
  const leading = picked.every((position, i) => position === i);
  return { sdim: picked.length, info: !moved ? n + 3 : leading ? 0 : n + 2 };
}
/** As `zgges`, with reciprocal condition numbers of the chosen cluster and its deflating subspaces. */
export const zggesx = /* @__PURE__ */ double("zggesx", ggesx);
/** {@link zggesx} in single precision. */
export const cggesx = /* @__PURE__ */ single("cggesx", ggesx);

function gges(
  call: Call,
  jobvsl: VectorJob,
  jobvsr: VectorJob,
  sort: Sort,
  selctg: Select,
  n: number,
  a: Reals,
  lda: number,
  b: Reals,
  ldb: number,
  alpha: Reals,
  beta: Reals,
  vsl: Reals,
  ldvsl: number,
  vsr: Reals,
  ldvsr: number,
): { sdim: number; info: number } {
  // With no condition numbers to hold, any array of the right type will do for them.
  return ggesx(
    call,
    jobvsl,
    jobvsr,
    sort,
    selctg,
    "N",
    n,
    a,
    lda,
    b,
    ldb,
    alpha,
    beta,
    vsl,
    ldvsl,
    vsr,
    ldvsr,
    alpha,
    alpha,
  );
}
/** The generalised Schur form (A, B) = Q·(S, T)·Zᴴ, optionally with chosen eigenvalues first. */
export const zgges = /* @__PURE__ */ double("zgges", gges);
/** {@link zgges} in single precision. */
export const cgges = /* @__PURE__ */ single("cgges", gges);

function gegs(
  call: Call,
  jobvsl: VectorJob,
  jobvsr: VectorJob,
  n: number,
  a: Reals,
  lda: number,
  b: Reals,
  ldb: number,
  alpha: Reals,
  beta: Reals,
  vsl: Reals,
  ldvsl: number,
  vsr: Reals,
  ldvsr: number,
): Info {
  return {
    info: gges(call, jobvsl, jobvsr, "N", null, n, a, lda, b, ldb, alpha, beta, vsl, ldvsl, vsr, ldvsr).info,
  };
}
/** The older name for `zgges` without sorting. */
export const zgegs = /* @__PURE__ */ double("zgegs", gegs);
/** {@link zgegs} in single precision. */
export const cgegs = /* @__PURE__ */ single("cgegs", gegs);
