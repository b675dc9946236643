// What the condition estimators, refiners and expert drivers of every family share.
import { scaleRows } from "../../blas/entrywise.ts";
import type { Scaling } from "../../linear-system/equilibrate.ts";
import { conditionOf, solveWithBounds } from "../../linear-system/expert.ts";
import type { Solutions, System } from "../../linear-system/refine.ts";
import type { Call } from "./call.ts";
import type { Checks, Named } from "./checks.ts";
import type { Stager } from "./stager.ts";
import type { Info, Letter, Reals } from "./types.ts";

/** The 1-norm ("1" or "O") or the ∞-norm. */
export type ConditionNorm = Letter<"1" | "O" | "I">;
/** The factors are given, or are to be computed, or are to be computed after equilibration. */
export type Fact = Letter<"F" | "N" | "E">;
/** The factors are given, or are to be computed. */
export type PlainFact = Letter<"F" | "N">;

/** `rcond` estimates the reciprocal of the condition number. */
export interface Condition extends Info {
  rcond: number;
}

/** The arguments that end the list of every refiner and expert driver. */
export type SolutionArguments = [b: Reals, ldb: number, x: Reals, ldx: number, ferr: Reals, berr: Reals];

export const conditionNormOf = (call: Checks, norm: ConditionNorm): "one" | "infinity" =>
  call.letter({ norm }, "1", "O", "I") === "I" ? "infinity" : "one";

export function checkNorm(call: Checks, named: Named<number>): void {
  const [norm] = Object.values(named);
  call.require(named, typeof norm === "number" && !(norm < 0), "be a number that is not negative");
}

/** What `fact` asks of an expert driver, and so how its arguments are staged. */
export interface Plan {
  readonly factors: boolean;
  readonly equilibrates: boolean;
  /** The stager for A. */
  readonly matrix: Stager;
  /** The stager for the factors and their pivots. */
  readonly factored: Stager;
}

function planFor(call: Call, fact: "F" | "N" | "E"): Plan {
  return {
    factors: fact !== "F",
    equilibrates: fact === "E",
    matrix: fact === "E" ? call.inOut : call.in,
    factored: fact === "F" ? call.in : call.out,
  };
}

export const planOf = (call: Call, fact: Fact): Plan => planFor(call, call.letter({ fact }, "F", "N", "E"));

/** The plan of a driver that cannot equilibrate. */
export const plainPlanOf = (call: Call, fact: PlainFact): Plan =>
  planFor(call, call.letter({ fact }, "F", "N"));

/** Stages B, X and the bounds. A driver that may scale B writes it too; a routine that only bounds X does not write X. */
export function stageSolutions(
  call: Call,
  role: "bound" | "refine" | "solve" | "scale and solve",
  n: number,
  nrhs: number,
  [b, ldb, x, ldx, ferr, berr]: SolutionArguments,
): Solutions {
  const forX = role === "bound" ? call.in : role === "refine" ? call.inOut : call.out;
  return {
    b: (role === "scale and solve" ? call.inOut : call.in).matrix({ b, ldb }, n, nrhs),
    x: forX.matrix({ x, ldx }, n, nrhs),
    forward: call.out.reals({ ferr }, nrhs),
    backward: call.out.reals({ berr }, nrhs),
  };
}

interface ExpertOptions {
  /** The factorization's `info`. If it is positive, nothing is solved. */
  readonly info: number;
  /** The scaling that the system's matrix has had, and that B is yet to have. */
  readonly scaling?: Scaling;
  /** The reciprocal condition number, where a family has a better way to it than the estimate. */
  readonly condition?: () => number;
}

/** All that an expert driver does once it has the factors. `info` is n + 1 if A is singular to working precision. */
export function expertSolve(
  call: Call,
  system: System,
  solutions: Solutions,
  { info, scaling = {}, condition = () => conditionOf(system) }: ExpertOptions,
): Condition {
  if (scaling.rows) scaleRows(solutions.b, scaling.rows);
  if (info > 0) return { rcond: 0, info };
  const rcond = condition();
  solveWithBounds(system, scaling, solutions, call.machine);
  return { rcond, info: rcond >= call.machine.epsilon ? 0 : solutions.x.rows + 1 };
}
