// What the cells put on the page. Users' text enters it only as text nodes.
import * as Inputs from "@observablehq/inputs";
import * as Plot from "@observablehq/plot";
import { flatRows } from "argand/browser";

const TWO_PLOTS = 2 * 420 + 24;

export const paragraph = (text, role = null) =>
  Object.assign(document.createElement("p"), { role, textContent: text });

export const note = (text) => paragraph(text, "status");

/** The result of `compute`. If it fails, the cell displays why, and the cells that depend on it get null. */
export function attempt(display, compute) {
  // A cell that displays nothing would keep its last output.
  display(new Text());
  try {
    return compute();
  } catch (error) {
    display(paragraph(error.message, "alert"));
    return null;
  }
}

/** Plots side by side where they fit. Each comes from a function, so that one that fails leaves the others. */
export function plots(width, ...makers) {
  const row = Object.assign(document.createElement("div"), { className: "plots" });
  const add = (node) => row.append(node);
  const each = width < TWO_PLOTS ? width : (width - 24) / 2;
  for (const make of makers) attempt(add, () => add(Plot.plot({ ...make(), width: each })));
  return row;
}

/** Six significant digits: the default of three decimals would show a small coefficient as 0. */
const formatCell = (value) => String(typeof value === "number" ? Number(value.toPrecision(6)) : value);

export function table(rows, options) {
  const flat = flatRows(rows);
  const format = Object.fromEntries(Object.keys(flat[0] ?? {}).map((name) => [name, formatCell]));
  return Inputs.table(flat, { select: false, layout: "auto", rows: 8.5, format, ...options });
}

/** A slider along the path, even in log λ. Its ends are rounded as its box is, which refuses a value beyond them. */
export function lambdaSlider({ lambda, lambda1se }) {
  const format = (value) => Number(value.toPrecision(4));
  const ends = [lambda.at(-1), lambda[0]].map(format);
  return Inputs.range(ends, { label: "Penalty λ", transform: Math.log, format, value: format(lambda1se) });
}
