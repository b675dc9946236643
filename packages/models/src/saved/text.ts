// A model file to and from JSON text.

import { ArgandError } from "@argand/linalg";
import { phrase } from "@argand/linalg/views";
import { printable, quote } from "@argand/tables/print";
import * as z from "zod/mini";
import { expressionVersion } from "../fit/expression-version.ts";
import { commonFields, DamageError, demand, type ModelFile } from "../fit/file.ts";
import { KINDS, kindOf } from "../kinds.ts";

const FORMAT = "argand-model";
/** The newest. A file has the oldest that serves, so that earlier releases open what they can. */
const FORMAT_VERSION = 2;

const isNested = (value: unknown): value is object => typeof value === "object" && value !== null;

/** Unlike `JSON.stringify`, this keeps the sign of zero, and refuses what would come back as null. */
function write(value: unknown, indent: string): string {
  if (Object.is(value, -0)) return "-0.0";
  if (typeof value === "number" && !Number.isFinite(value)) {
    throw new ArgandError(
      "model",
      "The fit cannot be saved, since a number in it overflowed. Rescale the data.",
    );
  }
  if (typeof value === "number") return String(value);
  if (!isNested(value)) return printable(JSON.stringify(value));
  const inner = `${indent}  `;
  const isList = Array.isArray(value);
  const items = isList
    ? value.map((item) => write(item, inner))
    : Object.entries(value).map(([key, item]) => `"${key}": ${write(item, inner)}`);
  const [open, close] = isList ? "[]" : "{}";
  if (!Object.values(value).some(isNested)) return open + items.join(", ") + close;
  return `${open}\n${inner}${items.join(`,\n${inner}`)}\n${indent}${close}`;
}

function versionOf(file: ModelFile): number {
  const expressions = [...file.input.definitions, ...file.design.variables].map(
    ({ expression }) => expression,
  );
  return Math.max(kindOf(file).version?.(file) ?? 1, expressionVersion(expressions));
}

export function writeFile(file: ModelFile): string {
  try {
    return `${write({ format: FORMAT, formatVersion: versionOf(file), ...file }, "")}\n`;
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    throw new ArgandError(
      "limit",
      "The fit cannot be saved, since its text is longer than a string can be. Use fewer terms or values of λ.",
    );
  }
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text.replace(/^\ufeff/, ""));
  } catch {
    if (text.includes(`"${FORMAT}"`)) throw new DamageError("it is not valid JSON, and may be cut short");
    return null;
  }
}

/** Checks the type of each field, but not yet that they agree. */
export function readFile(text: string): ModelFile {
  const json: Record<string, unknown> = Object(parseJson(text));
  if (json.format !== FORMAT) {
    throw new ArgandError(
      "data",
      phrase`This is not a saved model, which is JSON with "format": "${FORMAT}". Write one with ${{ option: "save", text: "--save or saveModel" }}.`,
    );
  }
  const version = json.formatVersion;
  if (typeof version === "number" && Number.isInteger(version) && version > FORMAT_VERSION) {
    throw new ArgandError(
      "data",
      `The model was saved by a newer Argand: its formatVersion is ${version}, and this release reads up to ${FORMAT_VERSION}. Upgrade Argand.`,
    );
  }
  demand(Number.isInteger(version) && Number(version) >= 1, `its formatVersion is ${quote(version)}`);
  const own = Object.hasOwn(KINDS, String(json.kind)) ? kindOf(json as ModelFile).fields() : {};
  const result = z.object({ kind: z.enum(Object.keys(KINDS)), ...commonFields(), ...own }).safeParse(json);
  if (result.success) return result.data as ModelFile;
  const [{ path }] = result.error.issues;
  const value = path.reduce<unknown>((parent, key) => Object(parent)[key], json);
  const field = path.join(".").replace(/\.(\d+)/g, "[$1]");
  throw new DamageError(value === undefined ? `${field} is missing` : `${field} cannot be ${quote(value)}`);
}
