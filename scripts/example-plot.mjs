// Draws the README's picture with the built command: npm run setup && node scripts/example-plot.mjs
import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";

const model = ["clm", "data/seatbelts.csv", "casualties ~ 1", "--orders", "12,1,0", "--horizon", "18"];
execFileSync(process.execPath, ["dist/cli.js", ...model, "--plot", "docs/example.svg"], {
  cwd: fileURLToPath(new URL("..", import.meta.url)),
  stdio: ["ignore", "ignore", "inherit"],
});
