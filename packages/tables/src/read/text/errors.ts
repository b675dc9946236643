import { ArgandError, type ErrorKind } from "@argand/linalg";
import type { Settings } from "../settings.ts";

export const lineError = (line: number, settings: Settings, fault: string, kind: ErrorKind = "data") =>
  new ArgandError(kind, `Line ${line} of ${settings.source} ${fault}`);

export const notText = ({ source, option }: Settings) =>
  new ArgandError(
    "data",
    `Cannot read ${source}: it is not text. If it holds raw samples, give their type with ${option("format")}. Otherwise save the table as CSV, or name its encoding with ${option("encoding")}.`,
  );
