/** Reads the lists of other libraries, which are known by their shape: none of them is imported. */
import { isList } from "@argand/linalg/views";

export const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null;

export const hasMethods = (value: object, ...names: (string | symbol)[]): boolean =>
  names.every((name) => typeof Reflect.get(value, name) === "function");

/** Whether `cellsIn` can read it. An array of several dimensions has a length too. */
export function isSequence(value: unknown): value is ArrayLike<unknown> {
  if (!isObject(value) || typeof value.length !== "number") return false;
  if (isList(value.shape) && value.shape.length > 1) return false;
  return value.length === 0 || 0 in value || hasMethods(value, Symbol.iterator) || hasMethods(value, "get");
}

/** Arrow's vectors and stdlib's complex arrays have a length, but cannot be indexed. */
export function cellsIn(list: ArrayLike<unknown>): ArrayLike<unknown> {
  if (isList(list)) return list;
  if (hasMethods(list, Symbol.iterator) || !hasMethods(list, "get")) return Array.from(list);
  const accessor = list as ArrayLike<unknown> & { get(index: number): unknown };
  return Array.from({ length: accessor.length }, (_, index) => accessor.get(index));
}

/** Cells that have lost their container, with the Arrow type that it stated. */
export const withType = (cells: ArrayLike<unknown>, type: unknown): ArrayLike<unknown> =>
  type ? Object.assign(Array.from(cells), { type }) : cells;

/** The ids that the Arrow format gives to dates and to timestamps. */
const TIME_TYPES: readonly unknown[] = [8, 10];

/** What an Arrow type, or a dictionary of it, holds, where its cells alone would mislead. */
export function arrowKind(type: unknown): "time" | "decimal" | undefined {
  if (!isObject(type)) return undefined;
  if (type.dictionary) return arrowKind(type.dictionary);
  if (TIME_TYPES.includes(type.typeId) || /^(?:Date|Timestamp)/.test(String(type))) return "time";
  return String(type).startsWith("Decimal") ? "decimal" : undefined;
}

/** The Arrow type of a field, if the row is one of Arrow's proxies. */
export function typeInRow(row: object, name: string): unknown {
  const fields: { name: string; type: unknown }[] | undefined = Reflect.get(row, Symbol.for("parent"))?.type
    ?.children;
  return fields?.find((field) => field.name === name)?.type;
}
