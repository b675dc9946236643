// --horizon: loaded on demand, as it brings the code of saved models.

import { ArgandError } from "@argand/linalg";
import type { ClmFit } from "@argand/models";
import { futureColumns, newDataFor, traceBack } from "@argand/models/internal";
import { quoteList } from "@argand/tables/print";
import type { DefinedTable } from "../input/defined.ts";
import type { InputOptions } from "../input/options.ts";
import { savedFile } from "./save.ts";

/** The steps of a forecast. Columns that --define made of `trend` alone go on, as they do in a saved model. */
export function stepsAhead(horizon: number, fit: ClmFit, data: DefinedTable, options: InputOptions) {
  const read = futureColumns(fit);
  if (read.length === 0) return horizon;
  const needed = traceBack(data.definitions, read).columns;
  if (needed.length === 0) return newDataFor(savedFile({ fit, data }, options)).ahead(horizon);
  throw new ArgandError(
    "model",
    `A forecast needs the future values of ${quoteList(needed)}. Save the fit with --save MODEL in place of --horizon, put them in a file, and run: argand predict MODEL FILE`,
  );
}
