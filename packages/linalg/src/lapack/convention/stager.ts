import { workArray } from "../../blas/arrays.ts";
import type { Diagonal } from "../../blas/operation.ts";
import { type RealView, realZeros } from "../../core/real-view.ts";
import { ENTRY_BYTES, uninitialised, type View, zeros } from "../../core/view.ts";
import type { Machine } from "../../scalar/machine.ts";
import { ArgumentError, type Checks, type Named } from "./checks.ts";
import { extent, type Layout, layoutOf, type Shape, type Target, transfer, whole } from "./layout.ts";
import type { Triangle } from "./options.ts";
import type { Reals } from "./types.ts";

/** An array and, if it has one, its leading dimension or increment: `{ a, lda }` or `{ ap }`. */
export type Operand = Named<number | Reals>;

export interface Precision {
  readonly arrayName: "Float64Array" | "Float32Array";
  /** The count of numbers in a matrix entry: 2, or 1 for a real routine. */
  readonly width: number;
  readonly machine: Machine;
}

/** What a stager needs of the call that it serves. */
interface Owner extends Checks {
  readonly precision: Precision;
  requireRoom(): void;
  onReturn(write: () => void): void;
}

function triangleShape(triangle: Triangle, n: number, diagonal: Diagonal): Shape {
  const edge = diagonal === "unit" ? -1 : 0;
  return {
    rows: n,
    columns: n,
    below: triangle === "lower" ? n : edge,
    above: triangle === "upper" ? n : edge,
  };
}

/**
 * Checks array arguments and stages them with one intent: in, out, or both. Only an argument's documented extent is
 * read or written. The rest of a staged matrix is zero, as is all of an `out` argument. An array that the options
 * leave unreferenced is staged with no rows, and so may be empty.
 */
export class Stager {
  private readonly call: Owner;
  private readonly reads: boolean;
  private readonly writes: boolean;

  constructor(call: Owner, reads: boolean, writes: boolean) {
    this.call = call;
    this.reads = reads;
    this.writes = writes;
  }

  /** An m × n matrix in full storage. */
  matrix(named: Operand, m: number, n: number): View {
    return this.part(named, whole(m, n));
  }

  /** One triangle of an n × n matrix in full storage. A unit diagonal is neither read nor filled in. */
  triangle(named: Operand, triangle: Triangle, n: number, diagonal: Diagonal = "stored"): View {
    return this.part(named, triangleShape(triangle, n, diagonal));
  }

  /** Some diagonals of a matrix in full storage: a trapezoid, a Hessenberg matrix, the tails of reflectors. */
  part(named: Operand, shape: Shape): View {
    return this.complex(named, this.fullLayout(named, shape));
  }

  /** A packed triangle, unpacked into an n × n view. */
  packed(named: Named<Reals>, triangle: Triangle, n: number, diagonal: Diagonal = "stored"): View {
    const start = (j: number): number => (j * (triangle === "upper" ? j + 1 : 2 * n - j - 1)) / 2;
    return this.complex(named, layoutOf(triangleShape(triangle, n, diagonal), start));
  }

  /**
   * A band matrix, as a view indexed by (i, j) like any other. Its columns overlap in the arena, so it takes only the
   * band's memory, and no entry outside the band may be touched. With a unit diagonal, `below` or `above` is −1.
   */
  band(named: Operand, shape: Shape): View {
    const [below, above] = [Math.max(shape.below, 0), Math.max(shape.above, 0)];
    const ld = this.leading(named, below + above + 1);
    const layout = layoutOf(shape, (j) => j * (ld - 1) + above);
    const data = this.array(
      named,
      this.call.precision.arrayName,
      this.call.precision.width * extent(layout),
    ) as Reals;
    this.call.requireRoom();
    const store = zeros(below + above + 1, shape.columns);
    const view = store.window(above, 0, shape.rows, shape.columns, ENTRY_BYTES, store.across - ENTRY_BYTES);
    return this.link(layout, data, this.call.precision.width, view);
  }

  /** A complex vector, `{ x }` or `{ x, incx }`. With a negative increment it is stored last entry first. */
  vector(named: Operand, length: number): View {
    const name = Object.keys(named)[1];
    const increment = name === undefined ? 1 : (named[name] as number);
    if (increment === 1)
      return this.complex(named, { rows: length, columns: 1, below: length, above: 0, start: () => 0 });
    this.call.require({ [name]: increment }, Number.isInteger(increment), "be an integer");
    if (increment < 0) return this.vector({ ...named, [name]: -increment }, length).reverseRows();
    const start = (j: number): number => j * increment;
    return this.complex(named, { rows: 1, columns: length, below: 0, above: length, start }).transpose();
  }

  /** A real m × n matrix in full storage. */
  realMatrix(named: Operand, m: number, n: number): RealView {
    const layout = this.fullLayout(named, whole(m, n));
    const data = this.array(named, this.call.precision.arrayName, extent(layout)) as Reals;
    return this.link(layout, data, 1, realZeros(m, n));
  }

  /** A real vector, as a copy in double precision. */
  reals(named: Named<Reals>, length: number): Float64Array {
    return this.copied(
      this.array(named, this.call.precision.arrayName, length),
      workArray(Math.max(0, length)),
    );
  }

  /** An integer or logical vector, as a copy. */
  integers(named: Named<Int32Array>, length: number): Int32Array {
    return this.copied(this.array(named, "Int32Array", length), new Int32Array(Math.max(0, length)));
  }

  /** Row numbers from 1 up to `rows`, as the distances that `swapRows` takes. Stage them after the other arrays. */
  pivots(named: Named<Int32Array>, length: number, rows: number): Int32Array {
    const data = this.array(named, "Int32Array", length);
    const swaps = new Int32Array(length);
    for (let i = 0; this.reads && i < length; i++) {
      swaps[i] = data[i] - 1 - i;
      if (data[i] >= 1 && data[i] <= rows) continue;
      const rule = `must hold row numbers from 1 to ${rows}, but its entry ${i + 1} is ${data[i]}`;
      throw new ArgumentError(this.call.routine, Object.keys(named)[0], rule);
    }
    if (this.writes) {
      this.call.onReturn(() => {
        for (let i = 0; i < length; i++) data[i] = i + 1 + swaps[i];
      });
    }
    return swaps;
  }

  private leading(named: Operand, least: number): number {
    const name = Object.keys(named)[1];
    const ld = named[name] as number;
    if (!(Number.isInteger(ld) && ld >= least)) this.call.within({ [name]: ld }, least);
    return ld;
  }

  private fullLayout(named: Operand, { rows, columns, below, above }: Shape): Layout {
    const ld = this.leading(named, Math.max(1, rows));
    return { rows, columns, below, above, start: (j) => j * ld };
  }

  private array(named: Named<unknown>, type: string, length: number): Reals | Int32Array {
    const name = Object.keys(named)[0];
    const data = named[name] as Reals | Int32Array;
    // By its tag, since `instanceof` fails for an array from another frame.
    if (data?.[Symbol.toStringTag] !== type)
      throw new ArgumentError(this.call.routine, name, `must be of type ${type}`);
    if (data.length >= length) return data;
    throw new ArgumentError(
      this.call.routine,
      name,
      `must hold at least ${length} numbers, but holds ${data.length}`,
    );
  }

  private complex(named: Operand, layout: Layout): View {
    const { arrayName, width } = this.call.precision;
    const { rows, columns, below, above } = layout;
    const data = this.array(named, arrayName, width * extent(layout)) as Reals;
    this.call.requireRoom();
    const overwritten = this.reads && width === 2 && below >= rows - 1 && above >= columns - 1;
    return this.link(layout, data, width, (overwritten ? uninitialised : zeros)(rows, columns));
  }

  private link<Staged extends Target>(layout: Layout, data: Reals, width: number, staged: Staged): Staged {
    if (this.reads) transfer(layout, data, width, staged, true);
    if (this.writes) this.call.onReturn(() => transfer(layout, data, width, staged, false));
    return staged;
  }

  private copied<Copy extends Float64Array | Int32Array>(data: Reals | Int32Array, copy: Copy): Copy {
    if (this.reads) copy.set(data.length === copy.length ? data : data.subarray(0, copy.length));
    if (this.writes) this.call.onReturn(() => data.set(copy));
    return copy;
  }
}
