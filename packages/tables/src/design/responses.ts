// Several responses, for the fits that take them.
import type { Design, DesignOptions } from "./design.ts";

export interface ResponseOptions extends DesignOptions {
  /** Set by a fit that takes several responses. Any other refuses them. */
  readonly severalResponses?: boolean | undefined;
}

/** A design, with how its model was written. */
export interface WrittenDesign extends Design {
  /** Set for `cbind(…)` or a matrix of several columns: the names of the responses that follow one another in `y`. */
  readonly responses?: readonly string[];
  /** Whether a formula asks for an intercept by a `1`. */
  readonly spellsIntercept?: boolean;
}
