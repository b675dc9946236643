// The saved form of totals. Version 1 must open in every later release: fixtures/version-1.json is never rewritten.
import { ArgandError } from "@argand/linalg";
import type { Outline } from "@argand/tables";
import { printable, quote } from "@argand/tables/print";
import * as z from "zod/mini";
import type { Condensed } from "../../estimate/condense.ts";
import { expressionVersion } from "../../fit/expression-version.ts";
import { indicatorCoding } from "./indicators.ts";
import type { Totals } from "./totals.ts";

const FORMAT = "argand-accumulator";
/** The newest. Version 2 adds `maxLead` and functions; a file has the oldest that serves. */
const FORMAT_VERSION = 2;

/** Plain JSON. Its other fields are for `ClmAccumulator.fromJSON` alone. */
export interface SavedAccumulator {
  readonly format: typeof FORMAT;
  readonly formatVersion: number;
  readonly formula: string;
}

function savedSchema() {
  const count = z.int().check(z.gte(0));
  const text = z.nullable(z.string());
  const texts = z.array(z.string());
  const maxLead = z._default(count, 0);
  const usage = z.object({ columns: texts, trend: z.boolean(), maxLag: count, maxLead });
  const outline = z.object({
    response: z.string(),
    intercept: z.boolean(),
    variables: z.array(z.object({ label: z.string(), levels: z.nullable(texts.check(z.minLength(1))) })),
    terms: z.array(z.array(count).check(z.minLength(1))),
    usage: z.object({ response: usage, predictors: usage }),
    warnings: texts,
    overMatrix: z.optional(z.boolean()),
  });
  return z.object({
    formula: z.string(),
    weights: text,
    subset: text,
    trend: z.boolean(),
    maxLag: count,
    maxLead,
    rows: count,
    missing: count,
    firstGap: text,
    kept: z.nullable(
      z.object({ outline, count, logWeights: z.number(), factor: z.array(z.array(z.number())) }),
    ),
  });
}

/** Column j of the factor ends after 2(j + 1) complex entries. */
const heightOf = (j: number): number => 4 * (j + 1);

function saveKept({ outline, condensed }: NonNullable<Totals["kept"]>) {
  const { rows, columns, data } = condensed.factor;
  if (!data.every(Number.isFinite))
    throw new ArgandError("data", "Cannot save: the norm of a column overflows. Use smaller units.");
  const factor = Array.from({ length: columns }, (_, j) => [
    ...data.subarray(2 * rows * j, 2 * rows * j + heightOf(j)),
  ]);
  return { outline: JSON.parse(JSON.stringify(outline)), ...condensed, factor };
}

export function saveTotals({ pieces: _pieces, cluster: _cluster, ...totals }: Totals): SavedAccumulator {
  const saved = { ...totals, kept: totals.kept && saveKept(totals.kept) };
  const formatVersion = totals.maxLead > 0 ? 2 : expressionVersion([totals.formula]);
  return { format: FORMAT, formatVersion, ...saved };
}

const unreadable = (fault: string): ArgandError =>
  new ArgandError("data", `Cannot load the accumulator: ${fault}.`);
const damaged = (field: string): ArgandError => unreadable(`its field ${quote(field)} is missing or damaged`);

function loadFactor(outline: Outline, saved: readonly (readonly number[])[]): Condensed["factor"] {
  const used = new Set(outline.terms.flat());
  const { length } = outline.variables;
  if (used.size !== length || [...used].some((variable) => variable >= length))
    throw damaged("kept.outline.terms");
  const keys = indicatorCoding(outline).columns;
  if (new Set(keys).size < keys.length) throw damaged("kept.outline.variables");
  const columns = keys.length + 2;
  if (saved.length !== columns || saved.some((column, j) => column.length !== heightOf(j)))
    throw damaged("kept.factor");
  const data = new Float64Array(4 * columns * columns);
  for (const [j, column] of saved.entries()) data.set(column, 4 * columns * j);
  return { rows: 2 * columns, columns, data };
}

function parse(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    throw unreadable("the text is not JSON");
  }
}

export function loadTotals(json: unknown): Totals {
  const value = Object(typeof json === "string" ? parse(json) : json);
  if (value.format !== FORMAT) throw unreadable(`its format is ${quote(value.format)}, not "${FORMAT}"`);
  const version = value.formatVersion;
  if (Number.isInteger(version) && version > FORMAT_VERSION)
    throw unreadable(
      `its formatVersion is ${version}, and this release reads up to ${FORMAT_VERSION}. Upgrade Argand`,
    );
  if (version !== 1 && version !== 2) throw damaged("formatVersion");
  const result = savedSchema().safeParse(value);
  if (!result.success) throw damaged(result.error.issues[0].path.join("."));
  const { kept, firstGap, ...rest } = result.data;
  if (rest.missing + (kept?.count ?? 0) > rest.rows) throw damaged("rows");
  const counts = { ...rest, pieces: [], firstGap: firstGap && printable(firstGap) };
  if (!kept) return { ...counts, kept };
  const { outline, count, logWeights } = kept;
  const condensed = { factor: loadFactor(outline, kept.factor), count, logWeights };
  return {
    ...counts,
    kept: { outline: { ...outline, warnings: outline.warnings.map(printable) }, condensed },
  };
}
