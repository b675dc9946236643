import type { Usage } from "../formula/bind.ts";
import { enforceLimit } from "../formula/limits.ts";
import type { Term } from "../formula/term-sets.ts";

export const INTERCEPT = "(Intercept)";

export interface SchemaVariable {
  /** An expression, in text that parses back to it. */
  readonly label: string;
  /** A factor's levels, the reference first; null for numbers. */
  readonly levels: readonly string[] | null;
}

export interface TermPart {
  /** An index into the schema's `variables`. */
  readonly variable: number;
  /** Whether this is a factor whose first level gets no column. */
  readonly contrasts: boolean;
}

/** Its columns are the products of its parts' columns, the first part varying fastest. */
export interface SchemaTerm {
  readonly label: string;
  readonly parts: readonly TermPart[];
}

/** A formula resolved against data: all that is needed to build the same columns again. It is plain JSON. */
export interface Schema {
  /** As the user wrote it; null if the model was given as a matrix. */
  readonly formula: string | null;
  /** An expression, like a variable's label. */
  readonly response: string;
  /** "column" leads with a column of ones. "implicit" codes factors as if it did, for a fit that centres instead. */
  readonly intercept: "column" | "implicit" | "none";
  readonly variables: readonly SchemaVariable[];
  readonly terms: readonly SchemaTerm[];
  /** The names of the design matrix's columns. */
  readonly columns: readonly string[];
  readonly usage: { readonly response: Usage; readonly predictors: Usage };
  /** The predictors' columns that held dates, if any are known to. */
  readonly dates?: readonly string[];
  /** Set if the formula was fitted over a matrix, so that a new matrix is read by its names too. */
  readonly overMatrix?: boolean | undefined;
}

/** How many columns a part contributes. */
export const partWidth = ({ variable, contrasts }: TermPart, variables: readonly SchemaVariable[]): number =>
  (variables[variable].levels?.length ?? 1) - Number(contrasts);

/**
 * R's rule (Chambers and Hastie 1992, "Statistical Models in S"): a factor takes contrasts if the rest of its term
 * is empty or lies within an earlier term. With no intercept, the first factor keeps every level.
 */
function codeTerms(
  terms: readonly Term[],
  variables: readonly SchemaVariable[],
  intercept: boolean,
): TermPart[][] {
  const earlierWith: Term[][] = variables.map(() => []);
  function isSpanned(rest: Term): boolean {
    if (rest.length === 0) return true;
    const fewest = rest
      .map((variable) => earlierWith[variable])
      .reduce((a, b) => (b.length < a.length ? b : a));
    return fewest.some((earlier) => rest.every((variable) => earlier.includes(variable)));
  }
  let constantSpanned = intercept;
  return terms.map((term) => {
    const parts = term.map((variable) => {
      if (variables[variable].levels === null) return { variable, contrasts: false };
      const contrasts = constantSpanned && isSpanned(term.filter((other) => other !== variable));
      constantSpanned = true;
      return { variable, contrasts };
    });
    for (const variable of term) earlierWith[variable].push(term);
    return parts;
  });
}

/** Codes the factors of each term and names the columns. */
export function layOutTerms(
  terms: readonly Term[],
  variables: readonly SchemaVariable[],
  intercept: Schema["intercept"],
): Pick<Schema, "terms" | "columns"> {
  const columns = intercept === "column" ? [INTERCEPT] : [];
  let characters = 0;
  function counting(name: string): string {
    characters += name.length;
    enforceLimit(
      "nameCharacters",
      characters,
      (most) => `The names of the model's terms exceed ${most} characters in all.`,
    );
    return name;
  }
  const laidOut = codeTerms(terms, variables, intercept !== "none").map((parts) => {
    const width = parts.reduce((product, part) => product * partWidth(part, variables), 1);
    enforceLimit(
      "columns",
      columns.length + width,
      (most) => `The formula expands to more than ${most} columns.`,
    );
    const names = parts
      .map(({ variable, contrasts }) => {
        const { label, levels } = variables[variable];
        return levels?.slice(Number(contrasts)).map((level) => label + level) ?? [label];
      })
      .reduce((left, right) => right.flatMap((last) => left.map((first) => `${first}:${last}`)));
    for (const name of names) columns.push(counting(name));
    return { label: counting(parts.map(({ variable }) => variables[variable].label).join(":")), parts };
  });
  return { terms: laidOut, columns };
}
