// The columns that --csv writes for each result.
import type { ClassoRow, Correlogram, Derived, Prediction } from "@argand/models";
import type { RegressionFit } from "@argand/models/internal";
import type { CsvColumn } from "./csv.ts";

/** Derived quantities follow the terms. */
export function coefficientColumns(
  fit: RegressionFit,
  level?: number,
  derived: readonly Derived[] = [],
): CsvColumn[] {
  const bounds = [...fit.confint({ level }), ...derived];
  const stdErrors = fit.stdErrors ?? fit.terms.map(() => null);
  const pValues = fit.summary({ level }).jointTests.map(({ pValue }) => pValue);
  return [
    { name: "term", cells: [...fit.terms, ...derived.map(({ name }) => name)] },
    { name: "estimate", complex: [...fit.coefficients, ...derived.map(({ value }) => value)] },
    { name: "stdError", complex: [...stdErrors, ...derived.map(({ stdError }) => stdError)] },
    { name: "lower", complex: bounds.map(({ lower }) => lower) },
    { name: "upper", complex: bounds.map(({ upper }) => upper) },
    { name: "pValue", cells: [...pValues, ...derived.map(() => null)] },
  ];
}

export const predictionFields = (intervals: boolean): readonly ("mean" | "stdError" | "lower" | "upper")[] =>
  intervals ? ["mean", "stdError", "lower", "upper"] : ["mean"];

/** `counter` numbers the rows from 1. */
export function predictionColumns(counter: "row" | "step", rows: readonly Prediction[]): CsvColumn[] {
  return [
    { name: counter, cells: rows.map((_, k) => k + 1) },
    ...predictionFields(true).map((name) => ({ name, complex: rows.map((row) => row[name]) })),
  ];
}

export const pathColumns = (rows: readonly ClassoRow[]): CsvColumn[] => [
  { name: "lambda", cells: rows.map(({ lambda }) => lambda) },
  { name: "term", cells: rows.map(({ term }) => term) },
  ...(rows[0]?.response === undefined
    ? []
    : [{ name: "response", cells: rows.map(({ response = "" }) => response) }]),
  { name: "estimate", complex: rows },
  { name: "modulus", cells: rows.map(({ modulus }) => modulus) },
];

export function correlogramColumns(correlograms: readonly Correlogram[]): CsvColumn[] {
  const rows = correlograms.flatMap(({ type, method, rows }) =>
    rows.map((row) => ({ type, method, ...row })),
  );
  const plain = (name: keyof (typeof rows)[number]): CsvColumn => ({
    name,
    cells: rows.map((row) => row[name]),
  });
  return [
    ...(["type", "method", "lag"] as const).map(plain),
    { name: "value", complex: rows.map(({ re, im }) => (re === null || im === null ? null : { re, im })) },
    ...(["modulus", "bound", "significant"] as const).map(plain),
  ];
}
