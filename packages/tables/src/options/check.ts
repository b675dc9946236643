import { ArgandError } from "@argand/linalg";
import { phrase, theOption } from "@argand/linalg/views";
import { suggestion } from "../print/suggestion.ts";
import { quote } from "../print/text.ts";
import type { Fault, Rule } from "./rules.ts";

/** A rule for each option. */
export type Shape = Readonly<Record<string, Rule | undefined>>;

export type Checked<Rules extends Shape> = {
  -readonly [Name in keyof Rules]?: NonNullable<Rules[Name]>["accepted"];
};

/** A copy of the options, if each passes its rule. Undefined counts as none. */
export function checkOptions<Rules extends Shape>(
  shape: Rules,
  options: unknown,
  functionName: string,
): Checked<Rules> {
  const given = options === undefined ? {} : options;
  if (typeof given !== "object" || given === null || Array.isArray(given)) {
    throw new ArgandError("option", `The options of ${functionName} must be an object, not ${quote(given)}.`);
  }
  const known = Object.keys(shape);
  const unknown = Object.keys(given).find((name) => !known.includes(name));
  if (unknown !== undefined) {
    const help = suggestion(unknown, known, "options", known.length);
    throw new ArgandError("option", `${functionName} has no option ${quote(unknown)}. ${help}`);
  }
  const checked: Record<string, unknown> = {};
  for (const name of known) {
    const [rule, value] = [shape[name], Reflect.get(given, name)];
    const fault = value === undefined && !rule?.isRequired ? null : rule?.faultIn(value);
    if (fault) throw refusal(name, value, fault, functionName);
    if (name in given) checked[name] = value;
  }
  return checked as Checked<Rules>;
}

function refusal(name: string, value: unknown, { path, allowed }: Fault, functionName: string): ArgandError {
  const mention = { ...theOption(name + path.map((at) => `[${at}]`).join(""), functionName), option: name };
  const culprit = path.reduce<unknown>((list, at) => Object(list)[at], value);
  return new ArgandError("option", phrase`${mention} must be ${allowed}, not ${quote(culprit)}.`);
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
