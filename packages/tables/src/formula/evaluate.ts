import { ArgandError, type Complex, complex } from "@argand/linalg";
import { minus, negate, over, plus, power, times, ZERO } from "@argand/linalg/views";
import { formatComplex } from "../print/numbers.ts";
import { quote } from "../print/text.ts";
import { freshRoom, type Room } from "../table/room.ts";
import type { Table } from "../table/table.ts";
import { beyondFinite, parallel } from "./circuits.ts";
import { CONSTRUCTORS, ELEMENTARY, modulus } from "./functions.ts";
import {
  compareNumbers,
  compareText,
  connect,
  isMissing,
  logicalConstant,
  not,
  readTruthValues,
} from "./logic.ts";
import { isShift, lagOf } from "./shifts.ts";
import { moduli, sweep } from "./sweeps.ts";
import { type Link, label, type Node, type NodeOf } from "./syntax.ts";
import {
  combine,
  constant,
  MISSING,
  type Numbers,
  shifted,
  tabulate,
  toLevelNames,
  type Vector,
} from "./vectors.ts";

const ARITHMETIC: Readonly<Record<string, (x: Complex, y: Complex) => Complex>> = {
  "+": plus,
  "-": minus,
  "*": times,
  "/": over,
  "^": power,
};

/** The refusal of an infinite or undefined value. `place` is as `Table.locate` gives it. */
export const notFiniteError = (name: string, place: string): ArgandError =>
  new ArgandError(
    "data",
    `${quote(name)} is infinite or undefined at ${place}. Correct the value or leave the row out.`,
  );

/** The vector as numbers; text is refused unless it is all missing. `what` names it, and is called on failure only. */
export function requireNumbers(vector: Vector, table: Table, what: () => string): Numbers {
  if (vector.kind === "numeric") return vector;
  const row = vector.values.findIndex((text) => text !== null);
  if (row < 0) return tabulate(vector.values.length, () => MISSING);
  const place = vector.values.length === table.rows ? ` at ${table.locate(row)}` : "";
  throw new ArgandError(
    "data",
    `${what()} must hold numbers, but has the text ${quote(vector.values[row])}${place}.`,
  );
}

const isBlank = (vector: Vector): vector is Numbers =>
  vector.kind === "numeric" && vector.re.every(Number.isNaN);

class Evaluator {
  readonly #table: Table;
  readonly #trendStart: number;
  readonly #room: Room;

  constructor(table: Table, trendStart: number, room: Room) {
    this.#room = room;
    this.#table = table;
    this.#trendStart = trendStart;
  }

  value(node: Node): Vector {
    switch (node.kind) {
      case "number":
        return constant(node.imaginary ? complex(0, node.value) : complex(node.value));
      case "string":
        return { kind: "text", values: [node.value.normalize()] };
      case "name":
        return this.#table.column(node.name);
      case "builtin":
        if (node.name === "trend")
          return tabulate(this.#table.rows, (row) => complex(this.#trendStart + row));
        return node.name === "pi" ? constant(complex(Math.PI)) : logicalConstant(node.name === "TRUE");
      case "group":
        return this.value(node.operand);
      case "unary":
        if (node.operator === "!")
          return not(this.#numbers(node.operand, readTruthValues(this.value(node.operand))));
        return this.#map(node.operand, node.operator === "-" ? negate : (z) => z, (z) =>
          beyondFinite("-", ZERO, z),
        );
      case "chain":
        return node.links.reduce(
          (left, link) => this.#operate(node.first, left, link),
          this.value(node.first),
        );
      case "call":
        return this.#call(node);
      case "dot":
        throw new Error("An expression must be bound before it is evaluated.");
    }
  }

  #numbers(node: Node, vector = this.value(node)): Numbers {
    return requireNumbers(vector, this.#table, () =>
      quote(node.kind === "string" ? node.value : label(node)),
    );
  }

  #map(node: Node, f: (z: Complex) => Complex, otherwise?: (z: Complex) => Complex): Numbers {
    const vector = this.#numbers(node);
    return combine(vector, vector, f, otherwise, f === modulus ? moduli(vector, this.#room) : undefined);
  }

  /** Only the `first` operand of a chain can leave text on the left, so it is the one that errors name. */
  #operate(first: Node, left: Vector, { operator, operand }: Link): Vector {
    const right = this.value(operand);
    const arithmetic = ARITHMETIC[operator];
    if (arithmetic) {
      const [a, b] = [this.#numbers(first, left), this.#numbers(operand, right)];
      return combine(
        a,
        b,
        arithmetic,
        (x, y) => beyondFinite(operator, x, y),
        sweep(operator, a, b, this.#room),
      );
    }
    const connective = operator === "&" || operator === "|";
    if (!connective && left.kind === "text" && right.kind === "text")
      return compareText(operator, left, right);
    // A stretch of labels that are all missing has passed for numbers.
    const blank = left.kind !== right.kind && !connective && [left, right].find(isBlank);
    if (blank) return compareNumbers(operator, blank, constant(MISSING));
    const a = this.#numbers(first, readTruthValues(left));
    const b = this.#numbers(operand, readTruthValues(right));
    return connective ? connect(operator, a, b) : compareNumbers(operator, a, b);
  }

  #call(call: NodeOf<"call">): Vector {
    const [first, second] = call.operands;
    const elementary = ELEMENTARY.get(call.name);
    if (elementary) return this.#map(first, elementary);
    const construct = CONSTRUCTORS.get(call.name);
    if (construct) {
      return combine(this.#numbers(first), this.#numbers(second), (x, y, row) => {
        if (x.im === 0 && y.im === 0) return construct(x.re, y.re);
        const found = `${formatComplex(x.im === 0 ? y : x)} at ${this.#table.locate(row)}`;
        throw new ArgandError("data", `${quote(label(call))} takes real numbers, but is given ${found}.`);
      });
    }
    if (call.name === "par")
      return call.operands
        .map((branch) => this.#numbers(branch))
        .reduce((a, b) => combine(a, b, parallel, parallel));
    const vector = this.value(first);
    if (isShift(call)) return shifted(vector, this.#table.rows, lagOf(call), this.#room);
    if (call.name === "is.na") return isMissing(vector);
    if (call.name === "I") return vector;
    return toLevelNames(vector, (row) => {
      throw notFiniteError(label(first), this.#table.locate(row));
    });
  }
}

/** A bound expression's value in every row. It may be the table's own column, so it must not be changed. */
export const evaluate = (node: Node, table: Table, trendStart = 1, room = freshRoom): Vector =>
  shifted(new Evaluator(table, trendStart, room).value(node), table.rows, 0, room);
