// A few rows cannot tell whether "01" is a label or a number, so new data is read as the fitted data was.
import { parseExpression } from "../formula/parse.ts";
import type { Node } from "../formula/syntax.ts";
import { cellValue } from "../table/cell.ts";
import { numberLabel } from "../table/convert.ts";
import { type Data, toTable } from "../table/from-data.ts";
import type { Table } from "../table/table.ts";
import type { Schema, SchemaVariable } from "./schema.ts";

/** Whether a number or a condition gives this level. */
function isComputed(level: string): boolean {
  const value = cellValue(level);
  return value ? numberLabel(value) === level : level === "TRUE" || level === "FALSE";
}

function passedOn(node: Node): string[] {
  if (node.kind === "group") return passedOn(node.operand);
  if (node.kind === "call") return passedOn(node.operands[0]);
  return node.kind === "name" ? [node.name] : [];
}

/** The column behind an expression that gives labels. Only `lag`, `lead`, `I` and `factor` pass labels on. */
export const labelSource = (expression: string): string[] => passedOn(parseExpression(expression));

/** The columns that must have held labels, to give these variables their levels. */
export const labelColumns = (variables: readonly SchemaVariable[]): string[] =>
  variables.flatMap(({ label, levels }) => (!levels || levels.every(isComputed) ? [] : labelSource(label)));

/** New data for a fitted schema. */
export const newTable = ({ variables }: Schema, data: Data): Table => toTable(data, labelColumns(variables));
