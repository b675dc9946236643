import { expect, test } from "vitest";
import { resolveLambda } from "./chosen.ts";
import { pathStateOf } from "./fit.ts";
import { BLOCK } from "./held-out.ts";
import { classo, cvClasso } from "./index.ts";
import { predictAt } from "./model.ts";
import { distance, matrixOf, scaled, simulate } from "./testing/problems.ts";

/** Compares with the definition: a separate fit to each training set, and its predictions. */
function expectExplicitRefits(x, y, options, folds = { nfolds: 4 }) {
  const settings = { nlambda: 8, lambdaMinRatio: 0.05, thresh: 1e-22, ...options };
  const cv = cvClasso(x, y, { ...settings, ...folds });
  const rows = [...y.keys()].filter((i) => cv.foldid[i] !== null);
  const weight = (i) => options.weights?.[i] ?? 1;
  const mean = (value) =>
    rows.reduce((sum, i) => sum + weight(i) * value(i), 0) / rows.reduce((sum, i) => sum + weight(i), 0);
  const fits = Array.from({ length: cv.nfolds }, (_, k) =>
    classo(x, y, { ...settings, lambda: cv.lambda, subset: rows.filter((i) => cv.foldid[i] !== k + 1) }),
  );
  expect(cv.cvm).toHaveLength(settings.nlambda);
  for (const [k, lambda] of cv.lambda.entries()) {
    const predictions = fits.map((fit) => fit.predict(x, lambda));
    const loss = (i) => distance(y[i], predictions[cv.foldid[i] - 1][i]) ** 2;
    const cvm = mean(loss);
    expect(cv.cvm[k] / cvm).toBeCloseTo(1, 7);
    expect(cv.cvsd[k] / Math.sqrt(mean((i) => (loss(i) - cvm) ** 2) / (rows.length - 1))).toBeCloseTo(1, 7);
  }
}

const shapes = [
  [60, 8],
  [20, 40],
  [21, 19],
];
const variants = [
  {},
  { intercept: true },
  { intercept: true, standardize: false, alpha: 0.5 },
  { alpha: 0 },
  { penaltyFactor: { x2: 0 } },
];
test.each(shapes.flatMap(([n, p]) => variants.map((options) => [n, p, options])))(
  "%i × %i with %j agrees with explicit refits",
  (n, p, options) => {
    const { x, y, weights } = simulate(n, p);
    expectExplicitRefits(x, y, options);
    expectExplicitRefits(x, y, { ...options, weights });
  },
);

test("folds and paths longer than a block agree with explicit refits", () => {
  const { x, y, weights } = simulate(5 * BLOCK, 3);
  expectExplicitRefits(x, y, { weights, intercept: true, nlambda: BLOCK + 1 }, { nfolds: 2 });
});

test.each([0, 1e-7, 1e-3, 0.1])("a column that varies by %d in a training set loses no digits", (wobble) => {
  const { columns, y } = simulate(40, 4);
  const rare = y.map((z, i) => (i < 3 ? i + 1 : wobble * z.re));
  const x = matrixOf([...columns, rare, rare.map(() => 0), rare.map((value) => value + 5)]);
  for (const intercept of [false, true])
    expectExplicitRefits(x, y, { intercept, alpha: 0.9 }, { nfolds: 4, contiguous: true });
});

test("a fold with nearly all the weight loses no digits", () => {
  const { x, y } = simulate(40, 4);
  expectExplicitRefits(
    x,
    y,
    { intercept: true, weights: y.map((_, i) => (i < 10 ? 1e14 : 1)) },
    { nfolds: 4, contiguous: true },
  );
});

const { x, y, columns } = simulate(43, 6);

test("the two choices follow their definitions, in any units", () => {
  const cv = cvClasso(x, y);
  const best = cv.curve().reduce((a, b) => (b.cvm < a.cvm ? b : a));
  expect(cv.lambdaMin).toBe(best.lambda);
  expect(cv.lambda1se).toBe(cv.curve().find(({ cvm }) => cvm <= best.upper).lambda);
  expect(cv.coef()).toEqual(cv.path.coef(cv.lambda1se));
  expect(cv.predict(x, "min")).toEqual(cv.path.predict(x, cv.lambdaMin));
  expect(cv.path.toJSON()).toEqual(classo(x, y).toJSON());
  for (const unit of [1e-200, 1e200])
    expect(cvClasso(x, scaled(y, unit)).lambda1se / unit).toBeCloseTo(cv.lambda1se, 10);
  expect(() => cv.coef("best")).toThrow(/"min", "1se"/);
});

test("folds are even, seeded, contiguous on request, and can be given back", () => {
  const cv = cvClasso(x, y, { nfolds: 4, seed: 7, subset: [...y.keys()].slice(1) });
  expect([null, 1, 2, 3, 4].map((fold) => cv.foldid.filter((id) => id === fold).length)).toEqual([
    1, 11, 10, 11, 10,
  ]);
  expect(cvClasso(x, y, { foldid: cv.foldid, subset: [...y.keys()].slice(1) }).cvm).toEqual(cv.cvm);
  expect(cvClasso(x, y).foldid).toEqual(cvClasso(x, y, { seed: 1 }).foldid);
  expect(cvClasso(x, y).foldid).not.toEqual(cvClasso(x, y, { seed: 2 }).foldid);
  expect(cvClasso(x, y, { contiguous: true }).foldid).toEqual(
    cvClasso(x, y).foldid.toSorted((a, b) => a - b),
  );
});

test.each([
  [{ nfolds: 1 }, /nfolds.*at least 2/],
  [{ nfolds: 44 }, /44 folds.*43 usable rows/],
  [{ foldid: [1, 2] }, /2 values.*43 rows/],
  [{ foldid: y.map(() => 3) }, /every row is in fold 3/],
  [{ foldid: y.map((_, i) => (i === 4 ? null : i)) }, /row 5 is missing/],
  [{ foldid: y.map((_, i) => i / 2) }, /row 2 is 0.5/],
  [{ foldid: "fold" }, /array for a matrix/],
  [{ foldid: [1], nfolds: 3 }, /leave out nfolds/],
])("bad folds are refused (%#)", (options, message) =>
  expect(() => cvClasso(x, y, options)).toThrow(message),
);

test("a complex column is no set of folds, and its value is shown", () => {
  const data = { y, a: columns[0], site: y.map((_, i) => ({ re: i % 3, im: i === 1 ? -2 : 0 })) };
  expect(() => cvClasso("y ~ a", data, { foldid: "site" })).toThrow("the fold at row 2 is 1-2i");
});

test("a first argument that is no model is named as such", () => {
  expect(() => cvClasso({ y }, "y ~ 1")).toThrow(/formula such as .* a Matrix or .* first, not an object\.$/);
  expect(() => classo([1, 2], [1, 2])).toThrow("first, not [1, 2].");
});

test("a dot skips the columns of weights and folds, unless they are also written", () => {
  const data = { y, a: columns[0], w: y.map((_, i) => 1 + i), site: y.map((_, i) => "abc"[i % 3]) };
  expect(cvClasso("y ~ .", data, { weights: "W", foldid: "site" })).toMatchObject({
    terms: ["a"],
    nfolds: 3,
  });
  expect(classo("y ~ . + w - site", data, { weights: "w" }).terms).toEqual(["a", "w"]);
});

test("progress counts every path, and a stop keeps the folds that are done", () => {
  const heard = [];
  const run = (last) =>
    cvClasso(x, y, { nlambda: 5, nfolds: 3, onProgress: (step) => heard.push(step) && step.done < last });
  expect(run(20).warnings).toEqual([]);
  expect(heard.map(({ done, total, fold }) => [done, total, fold])).toEqual(
    Array.from({ length: 20 }, (_, k) => [k + 1, 20, Math.floor(k / 5)]),
  );
  expect(run(12).cvm).toEqual(run(10).cvm);
  expect(heard).toHaveLength(42);
  expect(run(12).warnings.join()).toContain("1 of 3 folds");
  for (const last of [2, 9]) expect(() => run(last)).toThrow(/no λ to choose.*before any fold/);
});

test("a first λ that does not converge leaves none to choose", () =>
  expect(() => cvClasso(x, y, { lambda: 1e-3, maxit: 1 })).toThrow(/no λ to choose.*Raise maxit/));

test("a path cut short by maxit, and a constant response, still give a result", () => {
  const short = cvClasso(x, y, { maxit: 3 });
  expect(short.cvm.length).toBeLessThan(100);
  expect(short.warnings.join()).toContain("maxit");
  expect(
    cvClasso(
      x,
      y.map(() => 2),
      { intercept: true },
    ).coef(),
  ).toMatchObject({ a0: { re: 2, im: 0 } });
});

test("the plain model predicts the same after a trip through JSON", () => {
  const cv = cvClasso(x, y, { intercept: true });
  const state = pathStateOf(cv);
  const model = JSON.parse(JSON.stringify({ path: state.model(), ...state.choices }));
  expect(model.path).toEqual(pathStateOf(cv.path).model());
  expect(predictAt(model.path, x, resolveLambda(model))).toEqual(cv.predict(x));
});
