// The losses whose estimate is linear in the response: γ = A·y.

import { ArgandError } from "@argand/linalg";
import {
  addProduct,
  addScaled,
  choleskyInPlace,
  clone,
  copy,
  fill,
  norm2,
  product,
  setIdentity,
  solveUpperInPlace,
  type View,
  zeros,
} from "@argand/linalg/views";
import { type Basis, projection, thinQr } from "../basis.ts";
import { conjugateRoot, directSquare, NEGLIGIBLE, type Spread } from "../spread.ts";
import type { Loss } from "./loss.ts";

/** Each error is (a + bi)·u + ci·v, so A·e is [(a + bi)·A, ci·A] times all the u and v. */
function linearRoot(map: View, { a, b, c }: Spread): View {
  const root = zeros(map.rows, 2 * map.columns);
  const [first, second] = root.splitColumns(map.columns);
  addScaled(first, map, { re: a, im: b });
  addScaled(second, map, { re: 0, im: c });
  return root;
}

const leastSquares = (value: Loss["value"]): Loss => ({
  type: "conjugate",
  solve: (basis) => ({ gamma: projection(basis), converged: true }),
  value,
  merit: ({ scatter }) => conjugateRoot(scatter),
  covarianceRoot: ({ q }, errors) => linearRoot(q.adjoint(), errors),
  equation({ q }) {
    const plain = zeros(q.columns, q.columns);
    setIdentity(plain);
    return { plain };
  },
});

export const OLS = /* @__PURE__ */ leastSquares(({ scatter }) => conjugateRoot(scatter) ** 2);

export const MSE = /* @__PURE__ */ leastSquares(
  ({ scatter, condensed }) => (conjugateRoot(scatter) / Math.sqrt(condensed.count)) ** 2,
);

/** (QᵀQ)⁻¹·Qᵀ */
function directMap({ q }: Basis): View {
  const square = thinQr(product(q.transpose(), q));
  const map = product(square.q.adjoint(), q.transpose());
  solveUpperInPlace(square.r, map);
  if (norm2(map) < 1 / NEGLIGIBLE) return map;
  throw new ArgandError(
    "model",
    "CLS has no unique solution here: XᵀX is singular, as it is for exactly circular regressors. Use another loss.",
  );
}

/** Whether M = QᵀQ has a singular value below 3/√n, that is, whether MᴴM − (9/n)·I is not positive definite. */
function isNearlyCircular({ q, count }: Basis): boolean {
  const m = product(q.transpose(), q);
  const shifted = zeros(m.rows, m.rows);
  fill(shifted.diagonal(), -9 / count);
  addProduct(shifted, m.adjoint(), m);
  return choleskyInPlace(shifted) >= 0;
}

export const CLS: Loss = {
  type: "direct",
  isFixedPoint: true,
  solve: (basis) => ({
    gamma: product(directMap(basis), basis.y),
    converged: true,
    warning: isNearlyCircular(basis)
      ? "CLS is unreliable here: the regressors are nearly circular, or the rows few, so XᵀX is close to singular. Prefer OLS or the likelihood."
      : undefined,
  }),
  value: ({ scatter }) => directSquare(scatter),
  covarianceRoot: (basis, errors) => linearRoot(directMap(basis), errors),
  // (QᵀQ)⁻¹·qᵢᵀ·eᵢ
  equation: (basis) => ({
    score: (e) => copy(e, clone(e.conjugate())),
    conjugate: product(directMap(basis), basis.q.conjugate()),
  }),
};
