// R as a peer.
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

/**
 * A contender in R. Each of `arrays` becomes a numeric vector; `setup` runs once; `job` is timed, best of three,
 * and leaves `result`; `report` gives the numbers that `check` is shown.
 */
export function inR({ arrays, setup, job, report, check }) {
  return () => {
    const cwd = mkdtempSync(join(tmpdir(), "argand-bench-"));
    try {
      const reads = Object.entries(arrays).map(([name, data]) => {
        writeFileSync(join(cwd, name), data);
        return `${name} <- readBin("${name}", "double", ${data.length})`;
      });
      const timing = `best <- Inf
        for (round in 1:3) { t <- Sys.time(); result <- ${job}; best <- min(best, as.numeric(Sys.time() - t, units = "secs")) }`;
      const input = [...reads, setup, timing, `cat(sprintf("%.17g", c(1000 * best, ${report})))`].join("\n");
      const output = execFileSync("Rscript", ["-"], { cwd, input, encoding: "utf8" });
      const [time, ...numbers] = output.trim().split(" ").map(Number);
      check(numbers);
      return time;
    } finally {
      rmSync(cwd, { recursive: true });
    }
  };
}
