import { execFileSync } from "node:child_process";
import { impedanceExample } from "../../data/examples.mjs";
import { cnls } from "../../dist/index.js";
import { assertClose, timed } from "./measure.mjs";

export const title = "Nonlinear least squares";

const CIRCUIT = "Z ~ R0 + par(R1, 1 / (Q * (2i * pi * f)^a))";
const START = { R0: 5, R1: 100, Q: 1e-4, a: 0.7 };

/** Prints the best time of some fits, and the last one's estimates and standard errors. */
const LMFIT = `
import json, sys, time, lmfit, numpy as np
job = json.load(sys.stdin)
s, Z = 2j * np.pi * np.array(job["f"]), np.array(job["re"]) + 1j * np.array(job["im"])
def residuals(p):
    v = p.valuesdict()
    return (Z - v["R0"] - 1 / (1 / v["R1"] + v["Q"] * s ** v["a"])).view(float)
parameters = lmfit.Parameters()
for name, value in job["start"].items(): parameters.add(name, value)
best = np.inf
for _ in range(job["calls"]):
    started = time.perf_counter()
    found = lmfit.minimize(residuals, parameters).params.values()
    best = min(best, time.perf_counter() - started)
print(json.dumps([1000 * best, *(p.value for p in found), *(p.stderr for p in found)]))`;

function circuit(rows, target, calls) {
  const contenders = () => {
    const { f, Z } = impedanceExample(rows);
    function run() {
      const { coefficients, stdErrors } = cnls(
        CIRCUIT,
        { f, Z },
        { start: START, starts: 1, covariance: "pooled" },
      );
      return [...coefficients, ...stdErrors].map(({ re }) => re);
    }
    const ours = run();
    const shares = (numbers, of) => of.map((number, k) => numbers[k] / number);
    const check = (numbers) => assertClose(shares(numbers, [12, 450, 3e-6, 0.88]), [1, 1, 1, 1], 0.1);
    const input = JSON.stringify({ f: [...f], re: [...Z.re], im: [...Z.im], start: START, calls });
    function lmfit() {
      const [time, ...numbers] = JSON.parse(execFileSync("/usr/bin/python3", ["-c", LMFIT], { input }));
      assertClose(shares(numbers, ours), Array(8).fill(1), 1e-3);
      return time;
    }
    const once = timed({ run, check });
    return { Argand: () => Math.min(...Array.from({ length: calls }, once)), lmfit };
  };
  const name = `\`cnls\`, 4 parameters with standard errors, ${rows} rows`;
  return { name, targets: { lmfit: target }, contenders };
}

export const jobs = [circuit(60, 3, 50), circuit(100_000, 2, 1)];
