import type { Complex } from "@argand/linalg";
import type { ColumnOptions } from "../statistics/columns.ts";

/** The options of `cglasso`. */
export interface CglassoOptions extends ColumnOptions {
  /** Says that the data are a Hermitian covariance matrix, and of how many rows. */
  readonly nobs?: number | undefined;
  /** Treats the columns as series in time, and finds their graph at this frequency. */
  readonly frequency?: number | undefined;
  /** Rows in a unit of time, for `frequency`. Defaults to 1. */
  readonly rate?: number | undefined;
  /** The Fourier frequencies taken on each side of `frequency`. By default generalised cross-validation chooses. */
  readonly halfWidth?: number | undefined;
  /** The values of λ, in any order. They replace `nlambda` and `lambdaMinRatio`. */
  readonly lambda?: number | ArrayLike<number> | undefined;
  /** Defaults to 50. */
  readonly nlambda?: number | undefined;
  /** The last λ over the first. Defaults to 0.01, or to 0.1 if the matrix is singular. */
  readonly lambdaMinRatio?: number | undefined;
  /** Whether the penalty is on series scaled to a variance of 1. Defaults to true. */
  readonly standardize?: boolean | undefined;
  /** The optimality conditions hold to this times λ. Defaults to 1e-5. */
  readonly tolerance?: number | undefined;
  /** The most sweeps over the series for one λ. Defaults to 1,000. */
  readonly maxit?: number | undefined;
  /** EBIC's γ, from 0 (BIC) to 1. Defaults to 0.5. */
  readonly gamma?: number | undefined;
  /** The false discovery rate of the tests. Defaults to 0.05. */
  readonly fdr?: number | undefined;
  /** Called after each λ. */
  readonly onProgress?: ((progress: { readonly done: number; readonly total: number }) => void) | undefined;
}

/** A direct link between two series. */
export interface CglassoEdge {
  readonly from: string;
  readonly to: string;
  /** −Θₐᵦ/√(Θₐₐ·Θᵦᵦ), for Θ the precision matrix. */
  readonly partialCoherency: Complex;
  /** Its squared modulus. */
  readonly partialCoherence: number;
}

/** Of the hypothesis that two series are independent given all the others. */
export interface EdgeTest {
  readonly from: string;
  readonly to: string;
  readonly pValue: number;
  /** By Benjamini and Hochberg's method. */
  readonly adjustedPValue: number;
  /** Whether that is at most `fdr`. */
  readonly significant: boolean;
}

/** The result of `cglasso`, as plain data. */
export interface Cglasso {
  readonly kind: "cglasso";
  readonly names: string[];
  /** The complete rows, or the Fourier frequencies that were averaged. */
  readonly nobs: number;
  /** The Fourier frequency nearest to the one asked for. */
  readonly frequency: number | null;
  readonly halfWidth: number | null;
  /** Falling. */
  readonly lambda: number[];
  /** For each λ, the rows of the precision matrix, in the data's units. */
  readonly precision: Complex[][][];
  /** For each λ, how many pairs are joined. */
  readonly edges: number[];
  readonly ebic: number[];
  readonly converged: boolean;
  /** The λ of least EBIC, its place on the path, and its edges, strongest first. */
  readonly chosen: { readonly lambda: number; readonly index: number; readonly edges: CglassoEdge[] };
  readonly test: "exact" | "debiased";
  readonly fdr: number;
  /** For each series, with each that follows it. */
  readonly tests: EdgeTest[];
  readonly warnings: string[];
}
