// Tables, the formulas that are evaluated on them, and the designs that those give.

export { buildColumns, type Coding, checkSize, fillWithOnes, gather, plainParts } from "./design/columns.ts";
export type { Design, PredictorDesign, RowOptions, Subset, Weights } from "./design/design.ts";
export { formulaDesign, predictorDesign, readFormula } from "./design/from-formula.ts";
export { asDesignMatrix, matrixDesign, matrixPredictorDesign, requireMatrix } from "./design/from-matrix.ts";
export { labelColumns, labelSource, newTable } from "./design/label-columns.ts";
export { type Outline, resolve } from "./design/outline.ts";
export type { WrittenDesign } from "./design/responses.ts";
export { withoutRoles } from "./design/roles.ts";
export { isTextOrList, rowOptionsShape } from "./design/row-options.ts";
export { noRowsError, omissionWarnings, requireRows, selectRows } from "./design/rows.ts";
export { INTERCEPT, layOutTerms, partWidth, type Schema, type SchemaVariable } from "./design/schema.ts";
export { timeColumns } from "./design/times.ts";
export { Scope, type Usage, usageOf } from "./formula/bind.ts";
export { BLOCK_ROWS, constantOf, type Differentiable, differentiate } from "./formula/differentiate.ts";
export { evaluate, requireNumbers } from "./formula/evaluate.ts";
export {
  define,
  defineAll,
  evaluateExpression,
  expressionUsage,
  nameOrExpression,
} from "./formula/expressions.ts";
export { lagBehind } from "./formula/lags.ts";
export { bindWithParameters, namesIn, type Parameter } from "./formula/parameters.ts";
export { parseDefinition, parseExpression, parseFormula } from "./formula/parse.ts";
export { label, type Node, spellName } from "./formula/syntax.ts";
export { formulaUsage } from "./formula/terms.ts";
export { functionsIn } from "./formula/tokens.ts";
export { beside } from "./table/beside.ts";
export { cellValue, parseComplex } from "./table/cell.ts";
export { type ColumnInput, type Data, toColumn, toTable } from "./table/from-data.ts";
export { type ComplexMatrix, isComplexMatrix, matrixColumn } from "./table/matrix.ts";
export { ColumnNames } from "./table/names.ts";
export { asMatrix, type MatrixInput } from "./table/nested.ts";
export { findPairs } from "./table/pair-names.ts";
export { borrowRoom, freshRoom, type Room, withRoom } from "./table/room.ts";
export { concatenate, isEmpty, sliceColumn, stack } from "./table/stack.ts";
export type { Column, NumericColumn, Table, TextColumn } from "./table/table.ts";
