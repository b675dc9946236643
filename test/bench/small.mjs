// Everyday drivers at the orders that users bring, beside reference LAPACK.
import * as argand from "../../dist/lapack.js";
import { openNative } from "../lapack/native.mjs";
import { assertClose, measure, timed } from "./measure.mjs";
import { random } from "./problems.mjs";
import { figure, heading, verdict } from "./tables.mjs";

export const title = "Small orders, one thread, × reference (bands have order 150·n, and `zbdsqr` 8·n)";

const ORDERS = [4, 16, 32, 64];
/** The targets hold from this order up. Below it, calling the reference from Node takes most of its time. */
const LEAST_JUDGED = 16;
const TARGETS = { each: 0.8, mean: 1.2, tall: 1.8 };
const reference = openNative("reference");

const room = (count) => new Float64Array(2 * count);
const reals = (count) => new Float64Array(count);
const integers = (count) => new Int32Array(count);
const UNUSED = [room(1), 1];

/** Random entries, with `value` on a diagonal that starts at entry `first` and takes every `step`-th. */
function withDiagonal(count, first, step, value) {
  const a = random(count, 1, 4);
  for (let at = first; at < count; at += step) a.set([value, 0], 2 * at);
  return a;
}

const general = (n) => [random(n, n), n];
const hermitian = (n) => [withDiagonal(n * n, 0, n + 1, 0.3), n];
const definite = (n) => [withDiagonal(n * n, 0, n + 1, 4 * n), n];
const vectors = (n) => [room(n * n), n];
const rightSide = (n) => [random(n, 1, 2), n];

/** Each routine's arguments, and the place among them of a result that is the same in any library, once sorted. */
// biome-ignore format: one routine a line
const ROUTINES = {
  zgesv: [5, (n) => [n, 1, ...general(n), integers(n), ...rightSide(n)]],
  zposv: [5, (n) => ["L", n, 1, ...definite(n), ...rightSide(n)]],
  zhesv: [6, (n) => ["L", n, 1, ...hermitian(n), integers(n), ...rightSide(n)]],
  zpotri: [2, (n) => ["L", n, ...definite(n)]],
  zgeqrf: [2, (n) => [n, n, ...general(n), room(n)]],
  zgeqp3: [2, (n) => [n, n, ...general(n), integers(n), room(n)]],
  zgels: [6, (n) => ["N", 2 * n, n, 1, random(2 * n, n), 2 * n, ...rightSide(2 * n)]],
  zgelsd: [7, (n) => [2 * n, n, 1, random(2 * n, n), 2 * n, ...rightSide(2 * n), reals(n), -1]],
  zgesvd: [6, (n) => ["N", "N", n, n, ...general(n), reals(n), ...UNUSED, ...UNUSED]],
  zgesdd: [5, (n) => ["S", n, n, ...general(n), reals(n), ...vectors(n), ...vectors(n)]],
  zbdsqr: [5, (n) => ["U", 8 * n, 0, 0, 0, random(4 * n, 1), random(4 * n, 1, 2), ...UNUSED, ...UNUSED, ...UNUSED]],
  zheev: [5, (n) => ["N", "L", n, ...hermitian(n), reals(n)]],
  zheevd: [5, (n) => ["V", "L", n, ...hermitian(n), reals(n)]],
  zheevr: [11, (n) => ["V", "A", "L", n, ...hermitian(n), 0, 0, 0, 0, 0, reals(n), ...vectors(n), integers(2 * n)]],
  zhegvd: [8, (n) => [1, "V", "L", n, ...hermitian(n), ...definite(n), reals(n)]],
  zgeev: [5, (n) => ["N", "V", n, ...general(n), room(n), ...UNUSED, ...vectors(n)]],
  zggev: [[7, 8], (n) => ["N", "V", n, ...general(n), random(n, n, 2), n, room(n), room(n), ...UNUSED, ...vectors(n)]],
  zgtsv: [5, (n, m = 150 * n) => [m, 1, random(m, 1), random(m, 1, 3).map((x) => x + 10), random(m, 1, 5), ...rightSide(m)]],
  zgbsv: [7, (n, m = 150 * n) => [m, 2, 2, 1, withDiagonal(7 * m, 4, 7, 14), 7, integers(m), ...rightSide(m)]],
  zpbsv: [6, (n, m = 150 * n) => ["L", m, 2, 1, withDiagonal(3 * m, 0, 3, 14), 3, ...rightSide(m)]],
};

/** A pair's eigenvalues, α/β for a real β, if there are two places. */
function resultAt(args, place) {
  const [values, divisors] = [place].flat().map((k) => args[k]);
  return values.map((value, k) => value / (divisors?.[k & ~1] ?? 1)).sort();
}

const copyOf = (args) => args.map((value) => (ArrayBuffer.isView(value) ? value.slice() : value));

/** The reference's time over ours, in batches of so many calls. */
async function speedOf(name, given, place, calls) {
  const expected = copyOf(given);
  reference[name](...expected);
  const batch = Array.from({ length: calls }, () => copyOf(given));
  function prepare(call) {
    for (const [k, value] of given.entries()) if (ArrayBuffer.isView(value)) batch[call][k].set(value);
    return batch[call];
  }
  const check = (_, args) => assertClose(resultAt(args, place), resultAt(expected, place), 1e-8);
  const contender = (lapack) => timed({ prepare, run: (args) => lapack[name](...args), check, calls });
  const times = await measure({ ours: contender(argand), theirs: contender(reference) });
  return times.theirs / times.ours;
}

export const jobs = [
  ...Object.entries(ROUTINES).map(([name, [place, argumentsFor]]) => ({
    name: `\`${name}\``,
    at: (n) => speedOf(name, argumentsFor(n), place, Math.ceil(20_000 / n ** 2)),
  })),
  {
    name: "`zgeqrf`, 20,000 × 30",
    once: () => speedOf("zgeqrf", [20_000, 30, random(20_000, 30), 20_000, room(30)], 4, 1),
  },
];

const blanks = (count) => Array(count).fill("");

export async function* table(chosen) {
  yield* heading("Job", ...ORDERS.map((n) => `n = ${n}`), `Target, from n = ${LEAST_JUDGED}`);
  const judged = [];
  for (const { name, at } of chosen.filter((job) => job.at)) {
    const speeds = [];
    for (const n of ORDERS) speeds.push(await at(n));
    const own = speeds.filter((_, k) => ORDERS[k] >= LEAST_JUDGED);
    judged.push(...own);
    yield [name, ...speeds.map(figure), verdict(`${TARGETS.each} ×`, Math.min(...own) >= TARGETS.each)];
  }
  const summary = (name, speed, target) => [
    `${name}: ${figure(speed)}`,
    ...blanks(ORDERS.length),
    verdict(`${target} ×`, speed >= target),
  ];
  if (judged.length > 0) {
    const mean = Math.exp(judged.reduce((sum, speed) => sum + Math.log(speed), 0) / judged.length);
    yield summary(`Geometric mean from n = ${LEAST_JUDGED}`, mean, TARGETS.mean);
  }
  for (const { name, once } of chosen.filter((job) => job.once))
    yield summary(name, await once(), TARGETS.tall);
}
