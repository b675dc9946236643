// A training set's Gram matrix, as that of all rows less that of the held-out ones.
import {
  addProduct,
  addScaled,
  conjugate,
  type Dense,
  plus,
  scaleRows,
  stage,
  timesReal,
  unstage,
  type View,
  withScratch,
  zeros,
} from "@argand/linalg/views";
import type { Units } from "./path.ts";
import { picked, type Sample, type Scaling, standardisedGram } from "./standardise.ts";

/** ZᴴZ and Zᴴ√w outside the arena, where Z is the standardised [X Y] of all rows. */
export interface CrossProducts {
  readonly gram: Dense;
  readonly sums: Dense;
}

/** A training set with less than this share of the weight, or of a column's spread, would lose two digits. */
const LEAST_SHARE = 0.01;

export function crossProducts(sample: Sample, scaling: Scaling): CrossProducts {
  return withScratch(() => {
    const rows = scaling.scales.length;
    const sums = zeros(rows);
    const gram = standardisedGram(sample, scaling, sums);
    return {
      gram: { rows, columns: rows, data: unstage(gram) },
      sums: { rows, columns: 1, data: unstage(sums) },
    };
  });
}

/** The other rows' Gram matrix, standardised afresh, and their units; null if the subtraction cancels. */
export function downdate(
  whole: CrossProducts,
  scaling: Scaling,
  heldOut: Sample,
  intercept: boolean,
): [View, Units] | null {
  const rootWeights = picked(scaling.rootWeights, heldOut.picks);
  const share = rootWeights.reduce((rest, root) => rest - root * root, 1);
  if (share < LEAST_SHARE) return null;
  const [gram, sums] = [stage(whole.gram), stage(whole.sums)];
  withScratch(() => {
    const heldSums = zeros(sums.rows);
    addScaled(gram, standardisedGram(heldOut, { ...scaling, rootWeights }, heldSums), -1);
    addScaled(sums, heldSums, -1);
  });
  // About the training means: G ← G − s·sᴴ/Σw
  if (intercept) addProduct(gram, sums, sums.adjoint(), -1 / share);
  const p = heldOut.x.columns;
  const diagonal = scaling.scales.map((_, j) => gram.re(j, j));
  const ofResponses = diagonal.subarray(p).reduce((a, b) => a + b);
  const squares = scaling.scales.map((scale, j) => (scale === 0 ? 1 : j < p ? diagonal[j] : ofResponses));
  if (squares.some((square) => square < LEAST_SHARE)) return null;
  const inverseNorms = squares.map((square) => 1 / Math.sqrt(square));
  scaleRows(gram, inverseNorms);
  scaleRows(gram.transpose(), inverseNorms);
  const centres = scaling.centres.map((centre, j) =>
    intercept ? plus(centre, timesReal(conjugate(sums.get(j)), scaling.scales[j] / share)) : centre,
  );
  return [gram, { centres, scales: scaling.scales.map((scale, j) => scale * Math.sqrt(squares[j] / share)) }];
}
