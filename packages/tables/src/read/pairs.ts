// The option `pairs`: adjacent real and imaginary columns, joined whatever their names.

import { ArgandError } from "@argand/linalg";
import { counted, quote } from "../print/text.ts";
import { ColumnNames } from "../table/names.ts";
import type { Pair } from "../table/pair-names.ts";

const NAME = "\\s*(`[^`]+`|[^`:=]*[^`:=\\s])\\s*";
const RUN = /* @__PURE__ */ new RegExp(`^${NAME}=${NAME}:${NAME}$`);
const LONGEST_RUN = 1000;

/** Of `z = c1:c34`, the pairs z1 to z17. */
export function pairsIn(run: string, columns: readonly string[]): Pair[] {
  const refusal = (why: string) => new ArgandError("option", `Cannot join the pairs ${quote(run)}: ${why}.`);
  const match = run.length < LONGEST_RUN && RUN.exec(run);
  if (!match) throw refusal("give a name and the first and last columns, as in z = c1:c34");
  const [stem, ...ends] = match.slice(1).map((name) => name.replaceAll("`", "").trim());
  const names = new ColumnNames(columns);
  const [first, last] = ends.map((name) => columns.indexOf(names.require(name)));
  if (last < first) throw refusal(`${quote(ends[1])} comes before ${quote(ends[0])}`);
  const count = last - first + 1;
  if (count % 2) throw refusal(`that is ${counted(count, "column")}, and each pair takes two`);
  return Array.from({ length: count / 2 }, (_, k) => {
    const name = `${stem}${k + 1}`;
    if (names.hasExactly(name)) throw refusal(`there is already a column ${quote(name)}`);
    return { name, re: columns[first + 2 * k], im: columns[first + 2 * k + 1], negated: false };
  });
}

/** The user's pairs, and those found by their names that have no column in common with them. */
export function withGivenPairs(
  found: readonly Pair[],
  columns: readonly string[],
  runs: string | readonly string[] = [],
): Pair[] {
  const given = [runs].flat().flatMap((run) => pairsIn(run, columns));
  const taken = new Set<string>();
  const membersOf = ({ name, re, im }: Pair): string[] => [name, re, im];
  for (const member of given.flatMap(membersOf)) {
    if (taken.has(member)) throw new ArgandError("option", `${quote(member)} is in two runs of pairs.`);
    taken.add(member);
  }
  return [...found.filter((pair) => !membersOf(pair).some((member) => taken.has(member))), ...given];
}
