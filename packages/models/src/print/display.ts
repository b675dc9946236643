// How results show themselves.
import { printable } from "./text.ts";

/** Adds methods that copying, comparing and listing the value's own data pass over, as they would a class's. */
export function withMethods<Value extends object, Methods extends object>(
  value: Value,
  methods: Methods,
): Value & Methods {
  for (const key of Reflect.ownKeys(methods))
    Object.defineProperty(value, key, { value: Reflect.get(methods, key) });
  return value as Value & Methods;
}

/** Makes `String(value)` show `text()`, and Node's console `logged()`. */
export const printsAs = <Value extends object>(value: Value, text: () => string, logged = text): Value =>
  withMethods(value, { toString: text, [Symbol.for("nodejs.util.inspect.custom")]: logged });

export const warningLines = ({ warnings }: { readonly warnings: readonly string[] }): string[] =>
  warnings.map((warning) => `Warning: ${printable(warning)}`);
