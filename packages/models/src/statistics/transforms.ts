// Maps of the real and the imaginary part, each on its own. A missing value stays missing, as null.

import { ArgandError, type Complex } from "@argand/linalg";
import type { ColumnInput } from "@argand/tables";
import { checkOptions, finiteNumber, narrowed, oneOf } from "@argand/tables/options";
import { toComplexes } from "../estimate/parts.ts";
import { applyScales, measureScales, type Scales, type ScalingName, undoScales } from "../fit/scaling.ts";
import { isMissing, nameRow, present, readValues, requireCount, type Values } from "./values.ts";

/** The options of `cscale` and `cdescale`. */
export interface ScaleOptions {
  /** Defaults to "normalisation". */
  readonly scaling?: Exclude<ScalingName, "none"> | undefined;
}

/** The options of `clog` and `cexp`. */
export interface BaseOptions {
  /** Defaults to e. */
  readonly base?: number | undefined;
}

function transformed(values: Values, results: Values, caller: string): (Complex | null)[] {
  const at = results.findIndex((part, k) => !Number.isFinite(part) && !Number.isNaN(values[k]));
  if (at < 0) return toComplexes(results).map((value, row) => (isMissing(values, row) ? null : value));
  const part = `the ${at & 1 ? "imaginary" : "real"} part ${values[at]}`;
  throw new ArgandError("data", `${caller} has no finite value for ${part} at ${nameRow(at >> 1)}.`);
}

function scalesOf(values: Values, given: unknown, caller: string): Scales {
  const schema = { scaling: oneOf(["normalisation", "standardisation", "max"]) };
  const { scaling = "normalisation" } = checkOptions(schema, given, caller);
  const data = present(values);
  requireCount(data.length / 2, 1, caller);
  return measureScales({ rows: data.length / 2, columns: 1, data }, scaling);
}

/** Scales each part as `clm` does. A constant part is left alone. */
export function cscale(x: ColumnInput, options?: ScaleOptions): (Complex | null)[] {
  const values = readValues(x);
  return transformed(values, applyScales(values, scalesOf(values, options, "cscale")), "cscale");
}

/** Returns `scaled` to the units of `original`, undoing `cscale(original, options)`. */
export function cdescale(
  scaled: ColumnInput,
  original: ColumnInput,
  options?: ScaleOptions,
): (Complex | null)[] {
  const values = readValues(scaled, "scaled");
  return transformed(
    values,
    undoScales(values, scalesOf(readValues(original, "original"), options, "cdescale")),
    "cdescale",
  );
}

function logOfBase(given: unknown, caller: string): number {
  const base = narrowed(finiteNumber(), (b) => b > 0 && b !== 1, "positive and other than 1");
  return Math.log(checkOptions({ base }, given, caller).base ?? Math.E);
}

/** log(Re x) + i·log(Im x), which is not the complex logarithm. Both parts must be positive. */
export function clog(x: ColumnInput, options?: BaseOptions): (Complex | null)[] {
  const [values, unit] = [readValues(x), logOfBase(options, "clog")];
  return transformed(
    values,
    values.map((part) => Math.log(part) / unit),
    "clog",
  );
}

/** exp(Re x) + i·exp(Im x), the inverse of `clog`. */
export function cexp(x: ColumnInput, options?: BaseOptions): (Complex | null)[] {
  const [values, unit] = [readValues(x), logOfBase(options, "cexp")];
  return transformed(
    values,
    values.map((part) => Math.exp(part * unit)),
    "cexp",
  );
}
