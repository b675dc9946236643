import { checkFit, fitArguments, longFile, node, peakMegabytes, REPORT_PEAK } from "./long-file.mjs";
import { heading, verdict } from "./tables.mjs";

export const title = "Peak memory of `argand clm` on 6 complex columns";
// The longer file takes 2.4 GB of the temporary folder.
export const jobs = [1e6, 1e7].map((rows) => ({ name: rows.toLocaleString("en"), rows }));

const MOST_MEGABYTES = 300;

export function* table(chosen) {
  yield* heading("Rows", "MB", "Target");
  for (const { name, rows } of chosen) {
    const run = node(["--import", REPORT_PEAK, ...fitArguments(longFile(rows))]);
    checkFit(run, rows);
    const megabytes = peakMegabytes(run);
    yield [name, Math.round(megabytes), verdict(`under ${MOST_MEGABYTES}`, megabytes < MOST_MEGABYTES)];
  }
}
