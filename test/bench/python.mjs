// NumPy and SciPy as peers. Debian's python3-scipy is installed for this interpreter.
import { execFileSync } from "node:child_process";

/**
 * A contender in Python. `values` are (re, im) pairs that become the complex vector x; `job` is timed, as the best of
 * five rounds of `calls`; `report` gives the real numbers of its `result` that `check` is shown.
 */
export function inPython({ values, job, calls = 1, report, check }) {
  const program = `
import sys, timeit, numpy, scipy.fft, scipy.signal
x = numpy.frombuffer(sys.stdin.buffer.read(), complex).copy()
job = lambda: ${job}
result = job()
print(1000 * min(timeit.repeat(job, number=${calls}, repeat=5)) / ${calls}, *${report})`;
  return () => {
    const output = execFileSync("/usr/bin/python3", ["-c", program], { input: values, encoding: "utf8" });
    const [time, ...numbers] = output.trim().split(" ").map(Number);
    check(numbers);
    return time;
  };
}
