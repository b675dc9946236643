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

/** Hides the members that `structuredClone` would fail on: each method, and the `others`. They can still be read. */
export function cloneable<Value extends object>(value: Value, others: readonly string[] = []): Value {
  for (const [key, member] of Object.entries(Object.getOwnPropertyDescriptors(value))) {
    if (typeof member.value === "function" || others.includes(key))
      Object.defineProperty(value, key, { enumerable: false });
  }
  return value;
}
