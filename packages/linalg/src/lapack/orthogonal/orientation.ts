// LQ, QL and RQ are QR seen through an adjoint or a reversed view. So are the four layouts of a block reflector.
import type { View } from "../../core/view.ts";
import type { Checks } from "../convention/checks.ts";
import type { Shape } from "../convention/layout.ts";
import { countOf } from "../convention/loose.ts";
import { adjointOf, sideOf } from "../convention/options.ts";
import type { Adjoint, Side } from "../convention/types.ts";

export interface Orientation {
  /** The reflectors are stored, conjugated, in rows. */
  readonly byRows: boolean;
  /** They start from the bottom right corner, and the last comes first. */
  readonly backward: boolean;
}

export const QR: Orientation = { byRows: false, backward: false };
export const LQ: Orientation = { byRows: true, backward: false };
export const QL: Orientation = { byRows: false, backward: true };
export const RQ: Orientation = { byRows: true, backward: true };

/** The view in which the reflectors lie as QR's do. */
export function asQr(a: View, { byRows, backward }: Orientation): View {
  const columns = byRows ? a.adjoint() : a;
  return backward ? columns.reverse() : columns;
}

/** The τs, or a matrix that the reflectors act on, with its rows in the order that `asQr` gives. */
export const inOrder = (a: View, { backward }: Orientation): View => (backward ? a.reverseRows() : a);

/** The shape in the caller's array of what `asQr` shows with this shape. */
export function storedShape(shape: Shape, { byRows, backward }: Orientation): Shape {
  const { rows, columns } = shape;
  const excess = rows - columns;
  const [below, above] = backward ? [shape.above + excess, shape.below - excess] : [shape.below, shape.above];
  return byRows
    ? { rows: columns, columns: rows, below: above, above: below }
    : { rows, columns, below, above };
}

/** Where k reflectors of some order keep their tails. */
export const tailsShape = (order: number, k: number, orientation: Orientation): Shape =>
  storedShape({ rows: order, columns: k, below: order, above: -1 }, orientation);

export const opposite = (operation: "plain" | "adjoint"): "plain" | "adjoint" =>
  operation === "plain" ? "adjoint" : "plain";

/** A product with a unitary matrix, restated as one from the left: C·Q = (Qᴴ·Cᴴ)ᴴ. */
export interface LeftProduct {
  readonly left: boolean;
  readonly operation: "plain" | "adjoint";
  /** The order of Q. */
  readonly order: number;
  /** C or Cᴴ. */
  target(c: View): View;
}

/** Checks the four arguments that open every product with an m × n matrix C. */
export function leftProduct(call: Checks, side: Side, trans: Adjoint, m: number, n: number): LeftProduct {
  const left = sideOf(call, side) === "left";
  const operation = adjointOf(call, trans);
  call.sizes({ m, n });
  return left
    ? { left, operation, order: m, target: (c) => c }
    : { left, operation: opposite(operation), order: n, target: (c) => c.adjoint() };
}

/** As `leftProduct`, for an auxiliary routine, to which a negative size means an empty C. */
export const looseLeftProduct = (
  call: Checks,
  side: Side,
  trans: Adjoint,
  m: number,
  n: number,
): LeftProduct => leftProduct(call, side, trans, countOf(call, { m }), countOf(call, { n }));
