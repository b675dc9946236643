import type { Complex } from "@argand/linalg";
import { ColumnNames } from "../table/names.ts";
import type { NumericColumn } from "../table/table.ts";
import type { Format } from "./reader.ts";
import type { Settings } from "./settings.ts";

/** The user's codes for a missing value, for each column of the file. A code for a pair covers both parts. */
export function missingCodes(format: Format, settings: Settings): (name: string) => string[] {
  const names = new ColumnNames([...format.columns, ...format.pairs.map((pair) => pair.name)]);
  const columnsOf = (wanted: string): string[] => {
    const name = names.require(wanted);
    const pair = format.pairs.find((candidate) => candidate.name === name);
    return pair ? [pair.re, pair.im] : [name];
  };
  const codes = (settings.na ?? []).map((code) =>
    typeof code === "object" ? { value: code.value, columns: columnsOf(code.column) } : { value: code },
  );
  return (name) =>
    codes.filter((code) => code.columns?.includes(name) ?? true).map((code) => String(code.value).trim());
}

export function dropCodes({ re, im }: NumericColumn, codes: readonly Complex[]): void {
  for (const code of codes) {
    for (let row = 0; row < re.length; row++)
      if (re[row] === code.re && im[row] === code.im) re[row] = Number.NaN;
  }
}
