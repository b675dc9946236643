// Chooses a first model, of columns that are sure to leave it enough rows.
import { spellName } from "@argand/tables";
import type { InputOptions } from "../../input/options.ts";
import { shellLine } from "../../output/shell.ts";
import { type Alternative, circuitFor, spectrumFor } from "./alternative.ts";
import type { LikelyCode } from "./codes.ts";
import { holdsErrors, type LikelyJoin, PHASE, stemOf } from "./joins.ts";
import { repeatsModulus } from "./polar.ts";
import type { ColumnProfile } from "./profile.ts";

const MOST_PREDICTORS = 3;
/** Squares of larger numbers overflow, and so do this many decibels. */
const LARGEST = 1e150;
const LOUDEST = 3000;

export interface Findings {
  readonly rows: number;
  readonly columns: readonly ColumnProfile[];
  /** The names that a formula's `.` stands for. */
  readonly variables: readonly string[];
  /** The two columns behind each joined one. */
  readonly parts: ReadonlyMap<string, readonly string[]>;
  readonly joins: readonly LikelyJoin[];
  /** Columns that repeat a complex one in polar form. */
  readonly copies: readonly string[];
  readonly codes: readonly LikelyCode[];
}

interface Candidate {
  readonly name: string;
  /** The column itself, or the first of the two that it joins. */
  readonly profile: ColumnProfile;
  readonly isComplex: boolean;
  readonly varies: boolean;
  /** At most this many rows lack it. */
  readonly gaps: number;
  readonly flags: readonly string[];
}

function candidatesOf({ columns, variables, parts, joins, copies, codes }: Findings): Candidate[] {
  const profiles = new Map(columns.map((column) => [column.name, column]));
  const coded = new Map<string, { flag: string; count: number }[]>();
  for (const { value, columns } of codes) {
    for (const { name, count } of columns)
      coded.set(name, [...(coded.get(name) ?? []), { flag: `${name}=${value}`, count }]);
  }
  function candidate(name: string, sources: readonly string[], define?: string): Candidate[] {
    const read = sources.flatMap((source) => profiles.get(source) ?? []);
    const isSound = ({ name, mean, infinite, min, max }: ColumnProfile): boolean =>
      mean !== null && infinite === 0 && name.length <= 200 && Math.max(-(min ?? 0), max ?? 0) < LARGEST;
    // No command line can hold a NUL.
    if (sources.some((source) => source.includes("\0"))) return [];
    if (!read.every(isSound) || (define?.includes("= db(") && (read[0].max ?? 0) > LOUDEST)) return [];
    const found = sources
      .flatMap((source) => [source, ...(parts.get(source) ?? [])])
      .flatMap((source) => coded.get(source) ?? []);
    return [
      {
        name,
        profile: read[0],
        isComplex: define !== undefined || read[0].type === "complex",
        varies: read.some(({ sd }) => sd),
        gaps: [...read.map(({ missing }) => missing), ...found.map(({ count }) => count)].reduce(
          (a, b) => a + b,
        ),
        flags: [...(define ? ["--define", define] : []), ...found.flatMap(({ flag }) => ["--na", flag])],
      },
    ];
  }
  const joined = new Set([...copies, ...joins.flatMap((join) => join.columns)]);
  return [
    ...variables.filter((name) => !joined.has(name)).flatMap((name) => candidate(name, [name])),
    ...joins
      .filter((join, k) => join.name !== joins[k - 1]?.name)
      .flatMap((join) => candidate(join.name, join.columns, join.define)),
  ];
}

/** The flags that the file was read with. */
function repeatFlags(options: InputOptions): string[] {
  const { format, table, fields, header, skip, delimiter, decimal, encoding } = options;
  const single = Object.entries({
    format,
    table,
    fields,
    header,
    skip,
    delimiter: delimiter === "\t" ? "tab" : delimiter,
    decimal,
    encoding,
  });
  return [
    ...single.flatMap(([flag, value]) => (value === undefined ? [] : [`--${flag}`, String(value)])),
    ...(options.pairs ?? []).flatMap((pairs) => ["--pairs", pairs]),
    ...(options.with ?? []).flatMap(({ prefix, file }) => ["--with", `${prefix}=${file}`]),
    ...(options.na ?? []).flatMap((code) => [
      "--na",
      typeof code === "object" ? `${code.column}=${code.value}` : String(code),
    ]),
    ...(options.define ?? []).flatMap((definition) => ["--define", definition]),
  ];
}

const RESPONSE = /^(?:y|out(?:put)?|response|rx)(?![a-z])/i;

const FREQUENCY = /^f(?![a-z\d])|freq|(?<![a-z])[kMG]?Hz\b/i;
/** What a sweep over frequency measures: an impedance, or a network's parameter. */
const SWEPT = /^(?:Z[a-z]?|[SYZ]\d+(?:_\d+)?)$/;
const IMPEDANCE = /^Z[a-z]?$/;

/** Whether a column says again what the response says: as its modulus, its phase or its reciprocal. */
function repeats(other: Candidate, response: Candidate): boolean {
  const stem = other.isComplex || !response.isComplex ? undefined : stemOf(other.name, PHASE);
  return (
    stem === "" || stem === response.name.toLowerCase() || repeatsModulus(other.profile, response.profile)
  );
}

export interface Suggestion {
  /** The arguments of `argand`. */
  readonly args: readonly string[];
  /** The same as a line for a POSIX shell. */
  readonly command: string;
}

export interface Suggestions {
  /** A first linear fit. Null if no column can be a response. */
  readonly suggestion: Suggestion | null;
  /** A model that may suit the data better. */
  readonly alternative: (Suggestion & Pick<Alternative, "purpose">) | null;
}

function alternativeFor(
  response: Candidate,
  [term]: readonly Candidate[],
  frequency: Candidate | undefined,
): Alternative | null {
  if (!response.isComplex || !response.varies) return null;
  if (!term) return spectrumFor({ name: response.name, count: response.profile.count });
  // A pair that is still to be joined has no profile of its own.
  const isImpedance = IMPEDANCE.test(response.name) && response.profile.type === "complex";
  return isImpedance && term === frequency ? circuitFor(response.profile, term.profile) : null;
}

export function suggest(file: string, findings: Findings, options: InputOptions): Suggestions {
  const { rows } = findings;
  const usable = candidatesOf(findings).filter(({ gaps }) => gaps < rows);
  const frequency = usable.find(
    ({ name, isComplex, varies }) => FREQUENCY.test(name) && !isComplex && varies,
  );
  const isSwept = (name: string): boolean => frequency !== undefined && SWEPT.test(name);
  const rank = ({ name, isComplex, varies, gaps }: Candidate): number =>
    8 * Number(isComplex) +
    4 * Number(varies) +
    (isSwept(name) ? 3 : 2 * Number(RESPONSE.test(name))) -
    4 * Number(holdsErrors(name)) +
    Number(2 * gaps < rows);
  const [response, ...others] = usable.toSorted((a, b) => rank(b) - rank(a));
  if (!response) return { suggestion: null, alternative: null };
  const terms: Candidate[] = [];
  let complete = rows - response.gaps;
  const explaining = others.filter((other) => !holdsErrors(other.name) && !repeats(other, response));
  // The other complex columns of a sweep are measured with the response, or worked out from it.
  const swept = isSwept(response.name) ? explaining.filter((other) => other === frequency) : [];
  for (const other of swept.length > 0 ? swept : explaining) {
    if (terms.length >= (other.isComplex ? MOST_PREDICTORS : 1)) break;
    if (!other.varies || complete - other.gaps < Math.max(terms.length + 2, rows / 2)) continue;
    terms.push(other);
    complete -= other.gaps;
  }
  const formula = `${spellName(response.name)} ~ ${terms.map(({ name }) => spellName(name)).join(" + ") || 1}`;
  const flags = [...repeatFlags(options), ...[response, ...terms].flatMap((used) => used.flags)];
  function line([name, ...rest]: readonly string[], last: readonly string[] = []): Suggestion {
    const args = [name, /^-./.test(file) ? `./${file}` : file, ...rest, ...flags, ...last];
    return { args, command: shellLine(["argand", ...args]) };
  }
  const other = alternativeFor(response, terms, frequency);
  return {
    // Real data has no complex likelihood.
    suggestion: line(["clm", formula], response.isComplex ? [] : ["--loss", "OLS"]),
    alternative: other && { purpose: other.purpose, ...line(other.words) },
  };
}
