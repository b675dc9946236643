// The arguments that describe an equilibration: `equed`, and the factors `r` and `c`, or `s`.
import {
  applyScaling,
  type Factors,
  generalScales,
  type Scaling,
  symmetricScales,
  worthScaling,
} from "../../linear-system/equilibrate.ts";
import type { Structured } from "../../linear-system/structured.ts";
import type { Call } from "./call.ts";
import { ArgumentError, type Named } from "./checks.ts";
import type { Plan } from "./systems.ts";
import type { Letter, Reals } from "./types.ts";

/** What has been scaled: nothing, the rows, the columns, or both. */
export type Equed = Letter<"N" | "R" | "C" | "B">;
/** Whether both sides have been scaled alike: no or yes. */
export type SymmetricEqued = Letter<"N" | "Y">;

export const equedOf = ({ rows, columns }: Scaling): "N" | "R" | "C" | "B" =>
  rows ? (columns ? "B" : "R") : columns ? "C" : "N";

export const symmetricEquedOf = ({ rows }: Scaling): "N" | "Y" => (rows ? "Y" : "N");

function positiveFactors(call: Call, named: Named<Reals>, n: number): Float64Array {
  const factors = call.in.reals(named, n);
  const bad = factors.findIndex((factor) => !(factor > 0));
  if (bad < 0) return factors;
  const rule = `must hold positive numbers, but its entry ${bad + 1} is ${factors[bad]}`;
  throw new ArgumentError(call.routine, Object.keys(named)[0], rule);
}

/** The scaling that the caller says A has had. */
export function givenScaling(call: Call, equed: Equed, r: Reals, c: Reals, n: number): Scaling {
  const letter = call.letter({ equed }, "N", "R", "C", "B");
  return {
    rows: letter === "R" || letter === "B" ? positiveFactors(call, { r }, n) : undefined,
    columns: letter === "C" || letter === "B" ? positiveFactors(call, { c }, n) : undefined,
  };
}

/** Factors, and the figures by which to judge whether they are worth applying. */
interface Candidate {
  readonly factors: Float64Array;
  readonly ratio: number;
}

/** Scales A's rows and its columns, each if it is worthwhile. `largest` is A's largest entry. */
export function scaleIfWorthwhile(
  call: Call,
  a: Structured,
  rows: Candidate,
  columns: Candidate,
  largest: number,
): Scaling {
  if (a.view.isEmpty) return {};
  const scaling = {
    rows: worthScaling(rows.ratio, largest, call.machine) ? rows.factors : undefined,
    columns: worthScaling(columns.ratio, 1, call.machine) ? columns.factors : undefined,
  };
  applyScaling(a, scaling);
  return scaling;
}

/** Scales both sides of A alike, if it is worthwhile. */
export function scaleSymmetricIfWorthwhile(
  call: Call,
  a: Structured,
  sides: Candidate,
  largest: number,
): Scaling {
  if (a.view.isEmpty || !worthScaling(sides.ratio, largest, call.machine)) return {};
  const scaling = { rows: sides.factors, columns: sides.factors };
  applyScaling(a, scaling);
  return scaling;
}

/** Stages an expert driver's `equed`, `r` and `c`, and equilibrates A if that is the plan. */
export function stageScaling(
  call: Call,
  plan: Plan,
  a: Structured,
  [equed, r, c]: [Equed, Reals, Reals],
  kind: Factors = "any",
): Scaling {
  const n = a.view.rows;
  if (!plan.factors) return givenScaling(call, equed, r, c, n);
  if (!plan.equilibrates) return {};
  const [rowFactors, columnFactors] = [call.out.reals({ r }, n), call.out.reals({ c }, n)];
  const { rows, columns } = generalScales(a, call.machine, kind);
  if (!columns || columns.failure >= 0) return {};
  rowFactors.set(rows.factors);
  columnFactors.set(columns.factors);
  return scaleIfWorthwhile(call, a, rows, columns, rows.largest);
}

/** Stages an expert driver's `equed` and `s`, and equilibrates a definite A if that is the plan. */
export function stageSymmetricScaling(
  call: Call,
  plan: Plan,
  a: Structured,
  equed: SymmetricEqued,
  s: Reals,
): Scaling {
  const n = a.view.rows;
  if (!plan.factors) {
    const given = call.letter({ equed }, "N", "Y") === "Y" ? positiveFactors(call, { s }, n) : undefined;
    return { rows: given, columns: given };
  }
  if (!plan.equilibrates) return {};
  const factors = call.out.reals({ s }, n);
  const scales = symmetricScales(a);
  if (scales.failure >= 0) return {};
  factors.set(scales.factors);
  return scaleSymmetricIfWorthwhile(call, a, scales, scales.largest);
}
