import { ArgandError } from "@argand/linalg";
import { quote } from "@argand/tables/print";

function printed(value: unknown): string {
  if (typeof value === "string") return value;
  const logged = Object(value)[Symbol.for("nodejs.util.inspect.custom")];
  if (typeof logged === "function") return logged.call(value);
  const own = typeof value === "object" && value !== null && !Array.isArray(value) && value.toString;
  if (own && own !== Object.prototype.toString) return String(value);
  throw new ArgandError(
    "option",
    `show takes a fit, a summary, a test, a Matrix or text, not ${quote(value)}. For rows, use Inputs.table(flatRows(rows)).`,
  );
}

/** A `<pre>` element with a result as a console prints it. Nothing in it is read as HTML. */
export function show(result: object | string): HTMLPreElement {
  const element = document.createElement("pre");
  element.textContent = printed(result);
  element.style.overflow = "auto";
  return element;
}
