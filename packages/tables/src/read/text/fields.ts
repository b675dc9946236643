// The option `fields`: columns of fixed width, which become cells between tabs.

import { ArgandError } from "@argand/linalg";
import { quote } from "../../print/text.ts";
import type { Settings } from "../settings.ts";
import { COMMENT } from "./split.ts";

/** Gives a function that cuts whole lines into the fields of a text such as `8-15,19-27`. */
export function fieldCutter(fields: string, { option }: Settings): (lines: string) => string {
  const spans = fields.split(",").map((field) => {
    const [, first, last = first] = /^\s*(\d+)\s*(?:-\s*(\d+)\s*)?$/.exec(field) ?? [];
    if (Number(first) >= 1 && Number(last) >= Number(first)) return [Number(first) - 1, Number(last)];
    const form = "Give character positions from 1, as in 8-15,19-27";
    throw new ArgandError("option", `${quote(field)} is no field for ${option("fields")}. ${form}.`);
  });
  function cut(line: string): string {
    if (COMMENT.test(line)) return line;
    const cells = spans.map(([start, end]) => line.slice(start, end).replace(/[\t"]/g, " ").trim());
    // A row whose fields are blank is a row of gaps, unlike an empty line.
    const gap = /\d/.test(line) && !cells.some((cell) => /^\p{L}/u.test(cell)) ? "NA" : "";
    return cells.map((cell) => cell || gap).join("\t");
  }
  return (lines) => lines.replace(/[^\n]+/g, cut);
}
