// Forward automatic differentiation in the real unknowns (Wengert 1964), for a block of rows at a time.

import { ArgandError, type Complex } from "@argand/linalg";
import { formatCount, quote } from "../print/text.ts";
import type { Table } from "../table/table.ts";
import { usageOf } from "./bind.ts";
import { evaluate, requireNumbers } from "./evaluate.ts";
import { type Parameter, type Tree, treeOf } from "./parameters.ts";
import { type Buffers, type Factor, operationOf } from "./slopes.ts";
import { label, type Node } from "./syntax.ts";
import { entry } from "./vectors.ts";

/** The rows that are evaluated at once: few enough to stay in the cache. */
export const BLOCK_ROWS = 128;
const MOST_OPERATIONS = 2000;
const NO_INPUTS: Float64Array = new Float64Array(0);

/** Values, and their derivative in each real unknown that they depend on, as (re, im) pairs. */
export interface Dual {
  readonly value: Float64Array;
  readonly tangents: Map<number, Float64Array>;
}

export interface Differentiable {
  /** The parts of the expression that vary by row and hold no parameter. */
  readonly inputs: readonly Node[];
  /** The passes over a row that one evaluation makes. */
  readonly work: number;
  /** The unknowns that meet more than sums, products and numerators. */
  readonly inner: ReadonlySet<number>;
  /**
   * At most `BLOCK_ROWS` rows, which the next call overwrites. `theta` has one number for a real parameter, and two
   * for a complex one. `inputs` holds a column of pairs for each input. With `valuesOnly`, the tangents are of no use.
   */
  evaluate(
    theta: ArrayLike<number>,
    inputs: Float64Array,
    start: number,
    end: number,
    valuesOnly?: boolean,
  ): Dual;
}

/** Works on the first `end` numbers of its buffers. */
type Step = (end: number) => void;

/** A tangent of zero stays zero even where the slope is infinite, as that of sqrt(s·τ) in τ does at s = 0. */
function multiplyBy(tangent: Float64Array, slope: Float64Array, end: number): void {
  for (let at = 0; at < end; at += 2) {
    const re = tangent[at];
    const im = tangent[at + 1];
    if (re === 0 && im === 0) continue;
    tangent[at] = re * slope[at] - im * slope[at + 1];
    tangent[at + 1] = re * slope[at + 1] + im * slope[at];
  }
}

function scaleParts(tangent: Float64Array, re: number, im: number, end: number): void {
  for (let at = 0; at < end; at += 2) {
    tangent[at] *= re;
    tangent[at + 1] *= im;
  }
}

function addTo(sum: Float64Array, term: Float64Array, end: number): void {
  for (let at = 0; at < end; at++) sum[at] += term[at];
}

function fillPairs(pairs: Float64Array, re: number, im: number, end: number): void {
  for (let at = 0; at < end; at += 2) {
    pairs[at] = re;
    pairs[at + 1] = im;
  }
}

const ONE_ROW: Table = {
  rows: 1,
  names: [],
  variables: [],
  column: () => ({ kind: "text", values: [] }),
  locate: () => "every row",
};

/** The value of a bound expression that reads no data. */
export const constantOf = (node: Node): Complex =>
  entry(
    requireNumbers(evaluate(node, ONE_ROW), ONE_ROW, () => quote(label(node))),
    0,
  );

/** A bound expression, ready to be evaluated with its derivatives. */
export function differentiate(expression: Node, parameters: readonly Parameter[]): Differentiable {
  const inputs = new Map<string, Node>();
  // The values need no tangent, so their steps can all come first.
  const [forValues, forTangents]: Step[][] = [[], []];
  const call = { theta: [] as ArrayLike<number>, inputs: NO_INPUTS, start: 0 };
  const inner = new Set<number>();
  let operations = 0;

  // What is the same in every row has one pair, and is worked out once.
  const isUniform = ({ value }: Dual): boolean => value.length === 2;
  const block = (): Float64Array => new Float64Array(2 * BLOCK_ROWS);

  function spread(dual: Dual): Dual {
    if (!isUniform(dual)) return dual;
    function widen(pair: Float64Array, steps: Step[]): Float64Array {
      const pairs = block();
      steps.push((end) => fillPairs(pairs, pair[0], pair[1], end));
      return pairs;
    }
    const tangents = new Map(
      [...dual.tangents].map(([unknown, pair]) => [unknown, widen(pair, forTangents)]),
    );
    return { value: widen(dual.value, forValues), tangents };
  }

  function parameter(index: number): Dual {
    const { isReal } = parameters[index];
    const first = parameters.slice(0, index).reduce((count, other) => count + (other.isReal ? 1 : 2), 0);
    const [value, along, across] = [0, 1, 2].map(() => new Float64Array(2));
    forValues.push(() => {
      fillPairs(value, call.theta[first], isReal ? 0 : call.theta[first + 1], 2);
      fillPairs(along, 1, 0, 2);
      fillPairs(across, 0, 1, 2);
    });
    const tangents = new Map([[first, along]]);
    return { value, tangents: isReal ? tangents : tangents.set(first + 1, across) };
  }

  function data(node: Node): Dual {
    const { columns, trend } = usageOf([node]);
    if (columns.length === 0 && !trend) {
      const { re, im } = constantOf(node);
      return { value: Float64Array.of(re, im), tangents: new Map() };
    }
    const column = [...inputs.set(label(node), node).keys()].indexOf(label(node));
    const value = block();
    forValues.push((end) => {
      const from = (column * call.inputs.length) / inputs.size + 2 * call.start;
      value.set(call.inputs.subarray(from, from + end));
    });
    return { value, tangents: new Map() };
  }

  /** Each tangent has one reader, so it is updated in place. */
  function operate(name: string, given: readonly Dual[]): Dual {
    const operation = operationOf(name);
    if (!operation) {
      throw new ArgandError("formula", `${quote(name)} has no derivative, so it cannot take a parameter.`);
    }
    if (++operations > MOST_OPERATIONS) {
      const most = formatCount(MOST_OPERATIONS);
      throw new ArgandError("limit", `An expression may apply at most ${most} operations to its parameters.`);
    }
    const operands = given.every(isUniform) ? given : given.map(spread);
    const [x, y = x] = operands.map(({ value }) => value);
    const room = (): Float64Array => new Float64Array(x.length);
    const f = room();
    const [dx, dy] = operation.factors[0].includes("dx") ? [room(), room()] : [f, f];
    const buffers: Buffers = { x, y, f, dx, dy };
    const run = (step: Step, steps = forTangents) => steps.push(x.length === 2 ? () => step(2) : step);
    function carry(tangent: Float64Array, factor: Factor): void {
      if (typeof factor !== "string") run((end) => scaleParts(tangent, factor[0], factor[1], end));
      else run((end) => multiplyBy(tangent, buffers[factor], end));
    }
    run((end) => operation.kernel(buffers, end), forValues);
    const tangents = new Map<number, Float64Array>();
    for (const [k, operand] of operands.entries()) {
      for (const [unknown, tangent] of operand.tangents) {
        if (!"+-*".includes(name) && !(name === "/" && k === 0)) inner.add(unknown);
        for (const factor of operation.factors[k]) carry(tangent, factor);
        const sum = tangents.get(unknown);
        if (sum) run((end) => addTo(sum, tangent, end));
        else tangents.set(unknown, tangent);
      }
    }
    return { value: f, tangents };
  }

  function compile(tree: Tree): Dual {
    if ("parameter" in tree) return parameter(tree.parameter);
    if ("data" in tree) return data(tree.data);
    return tree.steps.reduce(
      (left, { name, operand }) => operate(name, operand ? [left, compile(operand)] : [left]),
      compile(tree.first),
    );
  }

  const names = parameters.map(({ name }) => name);
  const result = spread(compile(treeOf(expression, names)));
  return {
    inputs: [...inputs.values()],
    work: forValues.length + forTangents.length,
    inner,
    evaluate(theta, columns, start, end, valuesOnly) {
      call.theta = theta;
      call.inputs = columns;
      call.start = start;
      for (const step of forValues) step(2 * (end - start));
      if (!valuesOnly) for (const step of forTangents) step(2 * (end - start));
      // A compiled expression may outlive the data.
      call.inputs = NO_INPUTS;
      return result;
    },
  };
}
