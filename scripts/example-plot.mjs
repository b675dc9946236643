// Draws the README's picture with the built command: npm run setup && node scripts/example-plot.mjs
import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";

const errors = ["--errors", "0,1,1", "--seasonal", "0,1,1", "--period", "12"];
const time = ["--define", "Year = year + (month - 1) / 12", "--time", "Year"];
const model = ["clm", "data/seatbelts.csv", "casualties ~ 1", ...errors, ...time, "--horizon", "18"];
execFileSync(process.execPath, ["dist/cli.js", ...model, "--plot", "docs/example.svg"], {
  cwd: fileURLToPath(new URL("..", import.meta.url)),
  stdio: ["ignore", "ignore", "inherit"],
});
