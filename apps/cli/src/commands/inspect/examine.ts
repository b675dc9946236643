// Reads a file once, in constant memory, and gathers what `inspect` reports.

import { defineAll, stack } from "@argand/tables";
import type { Format } from "@argand/tables/read";
import type { Input } from "../../input/input.ts";
import { filesOf, type InputOptions } from "../../input/options.ts";
import { findCodes, type LikelyCode } from "./codes.ts";
import { findJoins, type LikelyJoin } from "./joins.ts";
import { type ColumnProfile, Profiler } from "./profile.ts";
import { type Suggestions, suggest } from "./suggest.ts";

export interface Inspection extends Suggestions {
  /** The main file, then those of `--with`. */
  readonly files: readonly {
    readonly file: string;
    readonly format: Format;
    readonly notes: readonly string[];
  }[];
  readonly rows: number;
  /** `parts` are the columns behind a joined one; `inDot` tells whether a formula's `.` takes it. */
  readonly columns: readonly (ColumnProfile & {
    readonly parts: readonly string[] | null;
    readonly inDot: boolean;
  })[];
  readonly likelyJoins: readonly LikelyJoin[];
  readonly likelyMissingCodes: readonly LikelyCode[];
}

export async function examine(input: Input, file: string, options: InputOptions): Promise<Inspection> {
  const definitions = options.define ?? [];
  let end = await input.nextBatch(0);
  const { table: head, defined, maxLag, maxLead } = defineAll(input.slice(0, 1), definitions);
  const profilers = head.names.map((name) => new Profiler(name));
  let rows = 0;
  for (; rows < end; rows = end, end = await input.nextBatch(end, maxLag + maxLead)) {
    const first = Math.max(0, rows - maxLag);
    const last = await input.readTo(end, end + maxLead);
    const { table } = defineAll(input.slice(first, last), definitions, first + 1);
    const batch = stack([table], 0, end - first);
    for (const profiler of profilers) profiler.add(batch, rows - first);
  }

  const names = filesOf(file, options);
  const files = input.sources.map(({ reading, notes }, k) => ({
    file: names[k],
    format: reading.format,
    notes,
  }));
  const parts = new Map(
    files.flatMap(({ format }, k) => {
      const prefix = k === 0 ? "" : `${options.with?.[k - 1].prefix}.`;
      return format.pairs.map(({ name, re, im }) => [prefix + name, [prefix + re, prefix + im]] as const);
    }),
  );
  const inDot = new Set(head.variables);
  const columns = profilers.map(({ profile }) => ({
    ...profile,
    parts: parts.get(profile.name) ?? null,
    inDot: inDot.has(profile.name),
  }));
  // `--na` applies to a file's own columns.
  const codes = findCodes(profilers.filter(({ name }) => !parts.has(name) && !defined.includes(name)));
  const { joins, copies } = findJoins(
    columns.filter((column) => column.inDot),
    head.names,
  );
  const suggestions = suggest(
    file,
    { rows, columns, variables: head.variables, parts, joins, copies, codes },
    options,
  );
  return { files, rows, columns, likelyJoins: joins, likelyMissingCodes: codes, ...suggestions };
}
