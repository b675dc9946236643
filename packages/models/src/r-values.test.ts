// Exact values from R, where a simulation's bounds would let a wrong sign or divisor pass. In R the data is
//   t <- 1:40; n <- 40; u <- (7*t) %% 11 - 5; v <- (5*t) %% 13 - 6; w <- 1 + t %% 4
//   a <- t^2 %% 17 - 8; b <- (t^3 %% 23 - 11)/4 + a/2; Y <- cbind(a, b); y <- a + b*1i; z <- y - mean(y)
import { describe, expect, test } from "vitest";
import { clm } from "./clm/clm.ts";
import { cacf, circularityTest, compareFits, complex, cpacf, portmanteauTest } from "./index.ts";

const t = Array.from({ length: 40 }, (_, i) => i + 1);
const u = t.map((k) => ((7 * k) % 11) - 5);
const v = t.map((k) => ((5 * k) % 13) - 6);
const w = t.map((k) => 1 + (k % 4));
const a = t.map((k) => (k ** 2 % 17) - 8);
const y = t.map((k, i) => complex(a[i], ((k ** 3 % 23) - 11) / 4 + a[i] / 2));
const data = { u, v, a, y };

const near = (value) => expect.closeTo(value, 9);

test("the likelihood ratio has Bartlett's factor", () => {
  // −(37 − 1/2)·log Λ, for the Λ of summary(manova(Y ~ cbind(u, v)), test = "Wilks")
  expect(compareFits(clm("y ~ 1", data), clm("y ~ u + v", data))).toMatchObject({
    statistic: near(4.68230460163156),
    df: 4,
    pValue: near(0.321474661083169),
  });
});

test("the bootstrap gives the sample covariance of its replicates", () => {
  // With so large a constant Huber's estimate is the mean. The seed draws the rows
  //   rows <- matrix(c(2,3,2,5,4, 5,2,2,5,4, 5,2,1,1,3, 1,4,2,3,2), 5)
  // and the answer is cov(t(apply(rows, 2, function(i) colMeans(Y[i, ])))).
  const fit = clm(
    "y ~ 1",
    { y: y.slice(0, 5) },
    { loss: "Huber", huberConstant: 1e6, bootstrap: 4, seed: 1 },
  );
  expect(fit.vcov("matrix")).toEqual([
    [near(2.73333333333333), near(2.41166666666667)],
    [near(2.41166666666667), near(2.15395833333333)],
  ]);
});

describe("the KPSS test", () => {
  // On a line: urca::ur.kpss(a, type, use.lag = 6). In the plane: tr(Ω⁻¹SᵀS)/n², where S holds the partial sums of
  // the residuals of lm, times √w and centred, and Ω is their Newey–West covariance with 6 lags.
  // The limits are the 5% points of the Cramér–von Mises distributions with 1 and 2 degrees of freedom.
  test.each([
    ["a real series about a level", "a ~ 1", undefined, 0.089466817644742, 0.461],
    ["a real series about a trend", "a ~ trend", undefined, 0.0598377401441527, 0.148],
    ["a complex series about a level", "y ~ 1", undefined, 0.179498440812124, 0.748],
    ["a complex series about a trend", "y ~ trend", undefined, 0.138247258078146, 0.247],
    ["a weighted series", "y ~ 1", w, 0.151068973125296, 0.748],
  ])("of %s has its statistic and limit", (_, formula, weights, statistic, critical) => {
    const { selection } = clm(formula, data, { orders: "auto", weights });
    expect(selection?.tests).toEqual([{ d: 0, statistic: near(statistic), critical }]);
  });
});

test("the circularity test divides by the fourth powers of the moduli", () => {
  // 2*Mod(sum(z^2))^2/sum(Mod(z)^4)
  expect(circularityTest(y).statistic).toEqual(near(41.8567658738143));
});

test("the correlogram's bound allows for values that are not circular", () => {
  // √39/40 times the 95% point of |w|, by integrate and uniroot, where w has independent normal parts
  // of variances (1 ± ρ²)/2, and ρ <- Mod(sum(z^2))/sum(Mod(z)^2).
  expect(cacf(y).rows[0].bound).toEqual(near(0.296748706028829));
});

test("partial autocorrelations solve the complex Yule–Walker equations", () => {
  // The last entry of solve(R, r[1:k]), for the Hermitian Toeplitz matrix R of the autocorrelations r.
  expect(cpacf(y, { method: "conjugate", lagMax: 4 }).rows).toMatchObject([
    { re: near(0.260045940707774), im: near(0.0577704400258417) },
    { re: near(-0.218272229438496), im: near(-0.00430907580982462) },
    { re: near(0.0827453657670261), im: near(0.00492823264193361) },
    { re: near(-0.144113076412012), im: near(-0.0371106078154093) },
  ]);
});

describe("the portmanteau test of errors that are not circular", () => {
  // Hosking's scores of the residuals, whitened by chol(crossprod(E)) = LLᵀ, are regressed on L⁻¹·M(δφᵏ⁻¹)·L·√(39 − k)
  // for δ = 1 and i, where M(z) multiplies by z. The statistic is the residual sum of squares.
  test.each([
    ["y ~ 1", [1, 0, 0]],
    ["y ~ lag(y)", [0, 0, 0]],
  ] as const)("projects out the AR term of %s with orders %j", (formula, orders) => {
    const fit = clm(formula, data, { loss: "OLS", orders });
    expect(portmanteauTest(fit, { lagMax: 5 })).toMatchObject({ statistic: near(27.9260110264276), df: 18 });
  });
});
