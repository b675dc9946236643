import { ArgandError } from "@argand/linalg";
import { phrase, theOption } from "@argand/linalg/views";
import type * as z from "zod/mini";
import { suggestion } from "../print/suggestion.ts";
import { counted, quote } from "../print/text.ts";

const TYPE_NAMES: Readonly<Record<string, string>> = {
  number: "a finite number",
  int: "a whole number",
  boolean: "true or false",
  string: "text",
  array: "an array",
  tuple: "an array",
  object: "an object",
};

function describeBound(relation: string, bound: number | bigint, origin: string): string {
  if (origin === "string") return `text of ${relation} ${counted(Number(bound), "character")}`;
  return origin === "array"
    ? `an array of ${relation} ${counted(Number(bound), "value")}`
    : `${relation} ${bound}`;
}

/** What would have been accepted, in words that follow "must be". */
function describeAllowed(issue: z.core.$ZodRawIssue): string {
  switch (issue.code) {
    case "invalid_type":
      return TYPE_NAMES[issue.expected] ?? `a ${issue.expected}`;
    case "invalid_value":
      return `${issue.values.length > 1 ? "one of " : ""}${issue.values.map(quote).join(", ")}`;
    case "too_small":
      return describeBound(
        issue.inclusive === false ? "greater than" : "at least",
        issue.minimum,
        issue.origin,
      );
    case "too_big":
      return describeBound(issue.inclusive === false ? "less than" : "at most", issue.maximum, issue.origin);
    case "invalid_union": {
      const choices = issue.errors.map(([{ path, message }]) =>
        path.length === 0 ? message : `a value whose ${pathName(path)} is ${message}`,
      );
      return [...new Set(choices)].join(", or ");
    }
    default:
      return "a value of the documented form";
  }
}

const pathName = (path: readonly PropertyKey[]): string =>
  path
    .map((key, depth) => (typeof key === "number" ? `[${key}]` : `${depth ? "." : ""}${String(key)}`))
    .join("");

/**
 * The options as `schema` parses them; undefined counts as none. A message in the schema should complete
 * "must be …", as in `z.custom(isOrders, "three whole numbers")`. Without one, it is worded from the failed check.
 */
export function checkOptions<Schema extends z.ZodMiniObject>(
  schema: Schema,
  options: unknown,
  functionName: string,
): z.output<Schema> {
  const given = options === undefined ? {} : options;
  if (typeof given !== "object" || given === null || Array.isArray(given)) {
    throw new ArgandError("option", `The options of ${functionName} must be an object, not ${quote(given)}.`);
  }
  const known = Object.keys(schema.shape);
  const unknown = Object.keys(given).find((name) => !known.includes(name));
  if (unknown !== undefined) {
    const help = suggestion(unknown, known, "options", known.length);
    throw new ArgandError("option", `${functionName} has no option ${quote(unknown)}. ${help}`);
  }
  const result = schema.safeParse(given, { error: describeAllowed });
  if (result.success) return result.data as z.output<Schema>;
  const [{ path, message }] = result.error.issues;
  if (path.length === 0)
    throw new ArgandError("option", `The options of ${functionName} must be ${message}.`);
  const value = path.reduce<unknown>((parent, key) => Object(parent)[key], given);
  throw new ArgandError(
    "option",
    phrase`${{ ...theOption(pathName(path), functionName), option: String(path[0]) }} must be ${message}, not ${quote(value)}.`,
  );
}

const ownEntry = (entry: unknown): unknown =>
  typeof entry === "object" && entry !== null && "re" in entry && "im" in entry
    ? { re: entry.re, im: entry.im }
    : entry;

/** The options with a copy of each list, for a result to keep while its caller reuses the originals. */
export function withOwnLists<Options extends object>(options: Options): Options {
  const own = (value: unknown): unknown => {
    if (Array.isArray(value)) return value.map(ownEntry);
    return ArrayBuffer.isView(value) ? (value as Float64Array).slice() : value;
  };
  return Object.fromEntries(Object.entries(options).map(([name, value]) => [name, own(value)])) as Options;
}
