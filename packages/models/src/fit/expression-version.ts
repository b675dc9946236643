// A reader that does not know a function cannot use a file that calls it.
import { functionsIn } from "@argand/tables";

const SINCE_VERSION_2 = ["lead", "par", "log10", "tan", "atan", "sinh", "cosh", "tanh"];

/** The oldest format version, of models and of accumulators, whose readers know these expressions' functions. */
export const expressionVersion = (expressions: readonly string[]): number =>
  expressions.flatMap(functionsIn).some((name) => SINCE_VERSION_2.includes(name)) ? 2 : 1;
