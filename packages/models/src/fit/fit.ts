// What every fit has, and the state that it keeps out of sight.

import { type Phrase, spell } from "@argand/linalg/views";
import type { Schema } from "@argand/tables";
export interface FitBase {
  /** The function that made it. */
  readonly kind: string;
  /** Null if the model was given as a matrix. */
  readonly formula: string | null;
  /** The name of each coefficient. A lasso's intercept is not among them. */
  readonly terms: readonly string[];
  /** The rows used, not counting those of weight 0 or those that a series is conditioned on. */
  readonly nobs: number;
  readonly warnings: readonly string[];
  toJSON(): object;
  toString(): string;
}

/** The part of a model that turns new data into a design. */
export interface Model {
  readonly schema: Schema;
  /** Where `trend` goes on in new data. */
  readonly nextTrend: number;
}

export interface FitState<Own extends Model = Model> {
  readonly warnings: readonly Phrase[];
  /** All that prediction needs, as plain JSON, without the training rows. This may run a bootstrap. */
  model(): Own;
}

// Registered, so that the plots also take a fit from the single-file build.
const STATE = /* @__PURE__ */ Symbol.for("argand.state");

export const withState = <Value extends object>(value: Value, state: object): Value =>
  Object.defineProperty(value, STATE, { value: state });

/** Undefined for anything but a result as it was made. Each kind of result knows the type of its own. */
export const stateOf = <State = FitState>(value: unknown): State | undefined => Object(value)[STATE];

/** A fit's warnings, with the options that they name as fields. */
export const warningsOf = (fit: Pick<FitBase, "warnings">): readonly Phrase[] =>
  stateOf(fit)?.warnings ?? fit.warnings;

export const spelled = (warnings: readonly Phrase[]): string[] => warnings.map((warning) => spell(warning));
