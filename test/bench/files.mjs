// Whole runs of the command, each in a process of its own, from its start to its end.
import { checkFit, fitArguments, longFile, node } from "./long-file.mjs";
import { assertClose, timed } from "./measure.mjs";

export const title = "Files";

const SPLIT = `let rows = 0;
require("papaparse").parse(require("node:fs").createReadStream(process.argv[1], "utf8"), {
  delimiter: ",",
  chunk: ({ data }) => { rows += data.length; },
  complete: () => console.log(rows),
});`;

export const jobs = [
  {
    name: "`argand clm`, 1,000,000 rows × 6 complex columns",
    targets: { "papaparse, splitting only": 0.5 },
    contenders() {
      const file = longFile(1e6);
      return {
        Argand: timed({ run: () => node(fitArguments(file)), check: (run) => checkFit(run, 1e6) }),
        "papaparse, splitting only": timed({
          run: () => node(["-e", SPLIT, file]),
          check: ({ stdout }) => assertClose([Number(stdout)], [1e6 + 1], 0),
        }),
      };
    },
  },
  {
    name: "`argand clm`, 1,000 rows, start to end",
    targets: { "bare `node`": 0.5 },
    contenders: () => ({
      Argand: timed({
        run: () => node(["dist/cli.js", "clm", "data/regression.csv", "y ~ x", "--json"]),
        check: ({ stdout }) => assertClose([JSON.parse(stdout).nobs], [1000], 0),
      }),
      "bare `node`": timed({
        run: () => node(["-e", "console.log(1)"]),
        check: ({ stdout }) => assertClose([Number(stdout)], [1], 0),
      }),
    }),
  },
];
