// NumPy's .npz: a zip archive with an .npy file for each name.

import { ArgandError } from "@argand/linalg";
import { quote } from "../../print/text.ts";
import { attempt } from "../errors.ts";
import type { Reading } from "../reader.ts";
import type { Settings } from "../settings.ts";
import { dotted, PickleError } from "./dtype.ts";
import { columnsOf, parseHeader } from "./npy.ts";
import { readVariables, tableShape, type Variable } from "./variables.ts";

function toVariable(name: string, bytes: Uint8Array, outer: Settings): Variable {
  const settings = { ...outer, source: `${quote(name)} in ${outer.source}` };
  const header = attempt(() => parseHeader(bytes, settings));
  if (header instanceof PickleError) return { name, what: "pickled objects" };
  if (header instanceof ArgandError) throw header;
  const { shape, dtype } = header;
  const naming = (column: number, width: number, field: string) =>
    dotted(name, field, width > 1 ? column : "");
  const width = tableShape(shape)[1] * dtype.fields.length;
  return { name, shape, width, columns: () => columnsOf(bytes, header, naming, settings) };
}

export function readNpz(members: ReadonlyMap<string, Uint8Array>, settings: Settings): Reading {
  const variables = [...members].map(([path, bytes]) =>
    toVariable(path.slice(0, -".npy".length), bytes, settings),
  );
  return readVariables(variables, "NumPy archive", settings);
}
