// A model that is a function of the parameters and a row. Its one input is the row's number.

import { ArgandError, complex } from "@argand/linalg";
import { BLOCK_ROWS, type Column, ColumnNames, type Parameter, type Table, usageOf } from "@argand/tables";
import { asComplex } from "@argand/tables/options";
import { quote } from "@argand/tables/print";
import { toComplexes } from "../estimate/parts.ts";
import { differences } from "./differences.ts";
import type { Form } from "./form.ts";
import type { Curve } from "./problem.ts";
import type { ModelFunction } from "./types.ts";
import { toCoefficientPairs, type Unknowns } from "./unknowns.ts";

/** About what a call costs, in the passes by which a formula's work is counted. */
const CALL = 10;
/** Differences have some ten digits. */
const RESOLUTION = 1e-8;

/** Whether each column was given to the function as complex. New data is given to it in the same way. */
export type ColumnKinds = Map<string, boolean>;

/** One object that stands for each row in turn. A column is converted only if the function reads it. */
function cursorOver(table: Table, kinds: ColumnKinds) {
  const [names, read] = [new ColumnNames(table.names), new Map<string, Column>()];
  const position = { row: 0 };
  function reader(name: string): () => unknown {
    const column = table.column(name);
    read.set(name, column);
    if (column.kind === "text") return () => column.values[position.row];
    const { re, im } = column;
    const isComplex = kinds.get(name) || im.some((part) => Math.abs(part) > 0);
    if (!kinds.has(name)) kinds.set(name, isComplex);
    return isComplex ? () => complex(re[position.row], im[position.row]) : () => re[position.row];
  }
  // Any other name is a column in another letter case, or a mistake.
  const fallback = new Proxy(Object.prototype, {
    get: (base, key, row) =>
      typeof key === "symbol" || key in base || key === "toJSON"
        ? Reflect.get(base, key)
        : row[names.require(key)],
  });
  const row = Object.create(fallback);
  for (const name of table.names) {
    let value: (() => unknown) | undefined;
    const get = () => {
      value ??= reader(name);
      return value();
    };
    Object.defineProperty(row, name, { enumerable: true, get });
  }
  return { row, position, read };
}

function byName(parameters: readonly Parameter[], theta: Float64Array) {
  const values = toComplexes(toCoefficientPairs(parameters, theta));
  return Object.fromEntries(
    parameters.map(({ name, isReal }, j) => [name, isReal ? values[j].re : values[j]]),
  );
}

/** The function is first called in every row at `unknowns.start`, to learn which columns a row needs. */
export function readFunctionForm(
  model: ModelFunction,
  unknowns: Unknowns,
  table: Table,
  kinds: ColumnKinds,
): Form {
  const { parameters, start: first } = unknowns;
  const { row, position, read } = cursorOver(table, kinds);
  const numbers = new Float64Array(table.rows).map((_, i) => i);
  const initial = byName(parameters, first);
  for (position.row = 0; position.row < table.rows; position.row++) {
    try {
      model(initial, row);
    } catch (error) {
      // The row may be incomplete or outside the subset. If it is used, the error comes again.
      if (error instanceof ArgandError) throw error;
    }
  }

  function fill(into: Float64Array, theta: Float64Array, rows: Float64Array): void {
    const values = byName(parameters, theta);
    for (let at = 0; at < rows.length; at += 2) {
      position.row = rows[at];
      const given = model(values, row);
      const { re, im } = asComplex(given);
      if (typeof re !== "number" || typeof im !== "number")
        throw new ArgandError(
          "model",
          `The model must return a number or { re, im }, but gave ${quote(given)} at ${table.locate(position.row)}.`,
        );
      into[at] = re;
      into[at + 1] = im;
    }
  }

  const value = new Float64Array(2 * BLOCK_ROWS);
  const tangents = new Map([...first.keys()].map((j) => [j, value.slice()]));
  const difference = differences(unknowns, value.length);
  const curve: Curve = {
    work: CALL * (1 + 2 * first.length),
    resolution: RESOLUTION,
    inner: new Set(first.keys()),
    evaluate(theta, inputs, start, end, valuesOnly) {
      const rows = inputs.subarray(2 * start, 2 * end);
      fill(value, theta, rows);
      const here = value.subarray(0, rows.length);
      for (const [j, tangent] of valuesOnly ? [] : tangents)
        difference(tangent, (into, moved) => fill(into, moved, rows), theta, j, here);
      return { value, tangents };
    },
  };
  const usage = { response: usageOf([]), predictors: { ...usageOf([]), columns: [...read.keys()] } };
  return {
    schema: { formula: null, response: "y", intercept: "none", variables: [], terms: [], columns: [], usage },
    curve,
    inputs: [{ label: "row", column: { kind: "numeric", re: numbers, im: new Float64Array(table.rows) } }],
    needed: [...read].map(([label, column]) => ({ label, column })),
  };
}
