// Reads a test program's report.
import { routines } from "./table.mjs";

/** The calling convention has no workspace, so no workspace size can be illegal. */
function aboutWorkspace(line) {
  const [, position, name] = /parameter number\s*(\d+) not detected by\s+(\w+)/.exec(line) ?? [];
  return routines.some(
    (routine) =>
      routine.name.startsWith(name?.toLowerCase()) && /^l.?work$/.test(routine.args[position - 1]?.name),
  );
}

/** How many ratios were checked, how many failed, and the lines that complain of anything else. */
export function judge(set, { stdout: output, status, error }) {
  const stdout = set.endsWith("gt") ? output : output.replace(/^ All tests for [CZ]GT.*$/gm, "");
  const sum = (pattern) =>
    [...stdout.matchAll(pattern)].reduce((total, match) => total + Number(match[1]), 0);
  const failed = sum(/(\d+) out of\s+\d+ tests failed/g);
  let run =
    sum(/(\d+) tests run/g) + sum(/out of\s+(\d+) tests failed/g) + sum(/examples tested\s*=\s*(\d+)/g);
  if (/ZEQ|CEQ/.test(stdout) && /passed the threshold/.test(stdout)) run += 1;
  const complaints = stdout
    .split("\n")
    .filter((line) =>
      /\*\*\*|INFO ?=|illegal value|error messages recorded|^ ?Error in|failed test|not recognized/i.test(
        line,
      ),
    )
    .filter(
      (line) => !/failed the tests of the error exits|^\s*\*\*\*\s*$/.test(line) && !aboutWorkspace(line),
    );
  if (/ba[lk]$/.test(set)) {
    const largest = Number(/largest test error\s*=\s*(\S+)/.exec(stdout)?.[1].replace("D", "E"));
    const wrongExample = /(is not zero|wrong|not 0)\s*=\s*[1-9]/.test(stdout);
    if (wrongExample || !(largest < 30)) complaints.push(`balancing differs: ${largest}`);
  }
  if (status !== 0 || !/End of tests/.test(stdout))
    complaints.push(error ? "ran out of time" : "did not finish");
  return { run, failed, complaints };
}
