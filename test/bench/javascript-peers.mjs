// math.js, numpy-ts and webR as contenders. Converting operands and answers is not timed.
import { assertClose, timed } from "./measure.mjs";
import { math, numpy, WebR } from "./peers/index.mjs";
import { callsFor } from "./problems.mjs";

// numpy-ts falls back to slow loops once its heap is full, so it gets a large one, and each result is freed.
numpy.configureWasm({ maxMemory: 2 ** 30 });

function toRows(data, n, complex) {
  const row = (i) =>
    Array.from({ length: data.length / 2 / n }, (_, j) =>
      complex(data[2 * (i + j * n)], data[2 * (i + j * n) + 1]),
    );
  return Array.from({ length: n }, (_, i) => row(i));
}

const fromRows = (rows) =>
  Float64Array.from(rows[0].flatMap((_, j) => rows.flatMap((row) => [row[j].re, row[j].im])));

/** Contenders for `multiply` or `solve`, the complex jobs that both libraries do. math.js is too slow past order 100. */
export function inLibraries(job, n, operands, check) {
  const calls = callsFor(n);
  const arrays = operands.map((data) => numpy.array(toRows(data, n, (re, im) => new numpy.Complex(re, im))));
  const contenders = {
    "numpy-ts": timed({
      run: () => (job === "solve" ? numpy.linalg.solve : numpy.matmul)(...arrays),
      check: (result) => check(fromRows(result.toArray())),
      free: (result) => result.dispose(),
      calls,
    }),
  };
  if (n > 100) return contenders;
  const lists = operands.map((data) => toRows(data, n, math.complex));
  const run = () => (job === "solve" ? math.lusolve : math.multiply)(...lists);
  return { ...contenders, "math.js": timed({ run, check: (result) => check(fromRows(result)), calls }) };
}

const EIGEN_ERROR = "a %*% (r$vectors %*% x) - r$vectors %*% (r$values * x)";
/** For each job that R has for complex matrices: its call, and a vector that must then be zero. */
const IN_R = {
  multiply: ["a %*% b", "r %*% x - a %*% (b %*% x)"],
  solve: ["solve(a, b)", "a %*% r - b"],
  zheevd: ["eigen(a, symmetric = TRUE)", EIGEN_ERROR],
  zgesdd: ["svd(a)", "a %*% (r$v %*% x) - r$u %*% (r$d * x)"],
  zgeev: ["eigen(a, symmetric = FALSE)", EIGEN_ERROR],
};

let session;

export async function inWebR(job, n, [a, b = a]) {
  if (!(job in IN_R) || n > 500) return {};
  session ??= new WebR();
  await session.init();
  const [[call, error], calls] = [IN_R[job], callsFor(n) === 1 ? (n > 100 ? 1 : 5) : 2000];
  const setup = `asMatrix <- function(d) matrix(complex(real = d[c(TRUE, FALSE)], imaginary = d[c(FALSE, TRUE)]), ${n})
    a <<- asMatrix(first); b <<- asMatrix(second); x <<- sin(seq_len(${n}))`;
  await session.evalRVoid(setup, { env: { first: [...a], second: [...b] } });
  const webR = async () => {
    const code = `seconds <- system.time(for (k in seq_len(${calls})) r <- ${call})[["elapsed"]]; c(seconds, max(Mod(${error})))`;
    const [seconds, largestError] = await session.evalRRaw(code, "number[]");
    assertClose([1 + largestError], [1], 1e-8);
    return (1000 * seconds) / calls;
  };
  return { webR };
}

export const closeWebR = () => session?.close();
