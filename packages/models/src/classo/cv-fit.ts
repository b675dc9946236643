import { formatColumn } from "../print/numbers.ts";
import { formatTable } from "../print/table.ts";
import { ChosenFit, edgeWarnings, formatChosenTerms, indexOfLeast } from "./chosen.ts";
import { type ClassoFit, type ClassoJson, heading } from "./fit.ts";

/** One point of the cross-validation curve. `lower` and `upper` are `cvm` ∓ `cvsd`. */
export interface CvRow {
  readonly lambda: number;
  readonly df: number;
  readonly cvm: number;
  readonly cvsd: number;
  readonly lower: number;
  readonly upper: number;
}

export interface CvClassoJson extends ClassoJson {
  readonly cv: Pick<CvClassoFit, "cvm" | "cvsd" | "nfolds"> & {
    readonly lambdaMin: number | null;
    readonly lambda1se: number | null;
  };
}

interface Validation extends Pick<CvClassoFit, "nfolds" | "foldid" | "warnings"> {
  /** `cvm` and `cvsd` in units of `unit`², in which they neither overflow nor underflow. */
  readonly means: readonly number[];
  readonly errors: readonly number[];
  readonly unit: number;
}

/** A cross-validated path. Its chosen λ is "1se". */
export class CvClassoFit extends ChosenFit<"min" | "1se"> {
  /** For each λ that every fold reached, the weighted mean of the held-out |error|². */
  readonly cvm: readonly number[];
  /** The standard error of `cvm`. */
  readonly cvsd: readonly number[];
  /** The λ of least `cvm`. It is NaN, like `lambda1se`, if the run ended before any fold was done. */
  readonly lambdaMin: number;
  /** The largest λ whose `cvm` is within one `cvsd` of the least. */
  readonly lambda1se: number;
  readonly nfolds: number;
  /** For each row of the data its fold, from 1; null if the row was not used. */
  readonly foldid: readonly (number | null)[];

  constructor(path: ClassoFit, { means, errors, unit, nfolds, foldid, warnings }: Validation) {
    const best = indexOfLeast(means);
    const simplest = means.findIndex((mean, k) => k === best || mean <= means[best] + errors[best]);
    const named: Record<string, number> =
      simplest < 0 ? {} : { min: path.lambda[best], "1se": path.lambda[simplest] };
    super(path, named, "1se", [...warnings, ...edgeWarnings(path, best)]);
    this.cvm = means.map((mean) => mean * unit * unit);
    this.cvsd = errors.map((error) => error * unit * unit);
    this.lambdaMin = named.min ?? Number.NaN;
    this.lambda1se = named["1se"] ?? Number.NaN;
    this.nfolds = nfolds;
    this.foldid = foldid;
  }

  curve(): CvRow[] {
    return this.cvm.map((cvm, k) => {
      const cvsd = this.cvsd[k];
      return { lambda: this.lambda[k], df: this.path.df[k], cvm, cvsd, lower: cvm - cvsd, upper: cvm + cvsd };
    });
  }

  toJSON(): CvClassoJson {
    const { cvm, cvsd, nfolds, warnings } = this;
    const [lambdaMin, lambda1se] = cvm.length > 0 ? [this.lambdaMin, this.lambda1se] : [null, null];
    return { ...this.path.toJSON(), warnings, cv: { cvm, cvsd, lambdaMin, lambda1se, nfolds } };
  }

  /** Both choices of λ, and the terms at one of them. */
  override toString(lambda: "min" | "1se" = "1se"): string {
    const title = heading(this.path, `with ${this.nfolds}-fold cross-validation`);
    if (this.cvm.length === 0) return `${title}\n\nNo λ was chosen.`;
    const points = [this.lambdaMin, this.lambda1se].map((value) => this.lambda.indexOf(value));
    const column = (values: readonly number[]) =>
      formatColumn(
        points.map((k) => values[k]),
        4,
      );
    const table = formatTable([
      { heading: "", cells: ["min", "1se"], align: "left" },
      { heading: "Lambda", cells: column(this.lambda) },
      { heading: "MSE", cells: column(this.cvm) },
      { heading: "SE", cells: column(this.cvsd) },
      { heading: "Terms", cells: points.map((k) => String(this.path.df[k])) },
    ]);
    return [title, table, formatChosenTerms(this.selected(lambda), lambda)].join("\n\n");
  }
}
