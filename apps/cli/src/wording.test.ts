// The options that the library's messages name come out as flags.
import { setThreads } from "@argand/linalg";
import { phraseOf } from "@argand/linalg/views";
import { classo, clm, cvClasso, icClasso, loadModel } from "@argand/models";
import { warningsOf } from "@argand/models/internal";
import { expect, test } from "vitest";
import { simulate } from "../../../packages/plots/src/testing/drawing.ts";
import { inFlagTerms } from "./wording.ts";

const data = simulate(40);
const refused = (action) => () => {
  try {
    action();
  } catch (error) {
    return phraseOf(error);
  }
  return "nothing was refused";
};
const warned = (fit) => () => warningsOf(fit()).at(-1);
const STUCK = { lambda: [1e-3], maxit: 1, thresh: 1e-15 };

const CASES = [
  ["Raise --maxit or --thresh.", warned(() => classo("y ~ .", data, STUCK))],
  ["Raise --maxit or --thresh.", refused(() => classo("y ~ .", data, STUCK).coef(1))],
  ["Raise --maxit or --thresh.", refused(() => icClasso("y ~ .", data, STUCK))],
  ["Lower --lambda-min-ratio", warned(() => cvClasso("y ~ .", data, { nlambda: 3, lambdaMinRatio: 0.9 }))],
  ["another --loss.", warned(() => clm("y ~ .", data, { loss: "MAE", maxEvaluations: 1, bootstrap: 0 }))],
  ["Write one with --save.", refused(() => loadModel("{}"))],
  ["--threads must be", refused(() => setThreads(0))],
  ["--horizon must be", refused(() => clm("y ~ 1", data).forecast(0))],
  ["--gamma needs --criterion EBIC.", refused(() => icClasso("y ~ .", data, { criterion: "AIC", gamma: 1 }))],
  ["--lambda-min-ratio must be", refused(() => classo("y ~ .", data, { lambdaMinRatio: 2 }))],
  ["--penalty-factor has 1 value", refused(() => classo("y ~ .", data, { penaltyFactor: [1] }))],
];

test.each(CASES)("the library's message comes to say %j", (words, message) => {
  expect(inFlagTerms(message())).toContain(words);
});

test("an error has the option at fault as a field, and users' text is never taken for one", () => {
  expect(() => classo("y ~ .", data, { maxit: 0 })).toThrow(
    expect.objectContaining({ kind: "option", option: "maxit" }),
  );
  expect(() => clm("y ~ maxit", data)).toThrow(expect.objectContaining({ option: null }));
  expect(inFlagTerms("The option maxit")).toBe("The option maxit");
});
