// What the LU routines do once their arguments are staged, whatever the storage.
import type { Operation } from "../../blas/operation.ts";
import { indexOfZero } from "../../blas/reductions.ts";
import type { View } from "../../core/view.ts";
import { operatedScaling, type Scaling } from "../../linear-system/equilibrate.ts";
import { reciprocalCondition } from "../../linear-system/estimate.ts";
import { operatedOperator } from "../../linear-system/operator.ts";
import { operatedSystem, type Solutions, type System } from "../../linear-system/refine.ts";
import { copyStored, type Structured } from "../../linear-system/structured.ts";
import { type Lu, reciprocalPivotGrowth } from "../../lu/factorization.ts";
import type { Call } from "../convention/call.ts";
import { equedOf } from "../convention/scaling.ts";
import { type Condition, expertSolve, type Plan } from "../convention/systems.ts";
import type { Info } from "../convention/types.ts";

/** `equed` says what was scaled. `rpvgrw` is max|A|/max|U|: far below 1, the results may be unreliable. */
export interface ExpertResult extends Condition {
  equed: "N" | "R" | "C" | "B";
  rpvgrw: number;
}

/** The first i, from 1, at which U(i, i) is exactly zero, or 0. */
export const singularity = (lu: Lu): number => indexOfZero(lu.factors.view.diagonal()) + 1;

export const systemOf = (matrix: Structured, { solve }: Lu, operation: Operation): System =>
  operatedSystem({ matrix, solve }, operation);

export function factor(lu: Lu): Info {
  lu.factor();
  return { info: singularity(lu) };
}

export function solve(lu: Lu, x: View, operation: Operation): Info {
  operatedOperator(lu.solve, operation)(x, "plain");
  return { info: 0 };
}

export function factorAndSolve(lu: Lu, x: View): Info {
  const { info } = factor(lu);
  return info === 0 ? solve(lu, x, "plain") : { info };
}

export function condition(lu: Lu, normOfA: number, norm: "one" | "infinity"): Condition {
  return { rcond: reciprocalCondition(lu.factors.view.rows, normOfA, lu.solve, norm), info: 0 };
}

/** An expert driver's staged arguments. */
export interface Expert {
  readonly plan: Plan;
  readonly operation: Operation;
  readonly matrix: Structured;
  readonly lu: Lu;
  readonly scaling: Scaling;
}

/** Factors a copy of A, unless its factors were given, and reports on them. */
export function prepare({ plan, matrix, lu, scaling }: Expert): Omit<ExpertResult, "rcond"> {
  if (plan.factors) {
    copyStored(lu.factors.view, matrix);
    lu.factor();
  }
  const info = singularity(lu);
  const rpvgrw = reciprocalPivotGrowth(matrix, lu.factors, info || matrix.view.columns);
  return { equed: equedOf(scaling), rpvgrw, info };
}

export function expert(call: Call, staged: Expert, solutions: Solutions): ExpertResult {
  const { matrix, lu, operation } = staged;
  const report = prepare(staged);
  const scaling = operatedScaling(staged.scaling, operation);
  return {
    ...report,
    ...expertSolve(call, systemOf(matrix, lu, operation), solutions, { info: report.info, scaling }),
  };
}
