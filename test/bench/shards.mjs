// Whole runs of the command on a long file, whose shards the threads share.
import { checkFit, fitArguments, longFile, node } from "./long-file.mjs";
import { timed } from "./measure.mjs";

export const title = "Shards on two threads";
export const columns = ["one thread"];

export const jobs = [1e6, 1e7].map((rows) => ({
  name: `\`argand clm\`, ${rows.toLocaleString("en")} rows × 6 complex columns`,
  // The shorter file shows what it costs to start a thread.
  targets: rows > 1e6 ? { "one thread": 1.5 } : undefined,
  contenders() {
    const args = fitArguments(longFile(rows));
    const on = (threads) =>
      timed({ run: () => node([...args, "--threads", threads]), check: (run) => checkFit(run, rows) });
    return { Argand: on("2"), "one thread": on("1") };
  },
}));
