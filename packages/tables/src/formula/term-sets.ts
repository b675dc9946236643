import { enforceLimit } from "./limits.ts";

/** The variables that are multiplied together, by number, ascending. */
export type Term = readonly number[];

/** Distinct terms, in order of first appearance. */
export type TermSet = Map<string, Term>;

/** Wilkinson and Rogers' (1973) operations on sets of terms, under one budget of work. */
export class TermAlgebra {
  #steps = 0;

  /** Adds terms to `set`. */
  add(set: TermSet, terms: Iterable<Term>): TermSet {
    for (const term of terms) {
      set.set(this.#key(term), term);
      enforceLimit("terms", set.size, (most) => `The formula expands to more than ${most} terms.`);
    }
    return set;
  }

  /** Removes terms from `set`. */
  remove(set: TermSet, terms: Iterable<Term>): void {
    for (const term of terms) set.delete(this.#key(term));
  }

  /** left:right */
  interact(left: TermSet, right: TermSet): TermSet {
    const products: TermSet = new Map();
    for (const a of left.values()) {
      for (const b of right.values()) this.add(products, [union(a, b)]);
    }
    return products;
  }

  /** left*right, which takes over `left`. */
  cross(left: TermSet, right: TermSet): TermSet {
    const products = this.interact(left, right);
    return this.add(this.add(left, right.values()), products.values());
  }

  /** base^degree */
  power(base: TermSet, degree: number): TermSet {
    let result = base;
    for (let reached = 1; reached < degree; reached++) {
      const next = this.interact(base, result);
      if (next.size === result.size) break;
      result = next;
    }
    return result;
  }

  #key(term: Term): string {
    this.#steps += term.length + 1;
    enforceLimit(
      "expansionSteps",
      this.#steps,
      (most) => `The formula takes more than ${most} steps to expand.`,
    );
    return term.join();
  }
}

function union(a: Term, b: Term): Term {
  const merged: number[] = [];
  for (let [i, j] = [0, 0]; i < a.length || j < b.length; ) {
    const least = Math.min(a[i] ?? Number.POSITIVE_INFINITY, b[j] ?? Number.POSITIVE_INFINITY);
    if (a[i] === least) i++;
    if (b[j] === least) j++;
    merged.push(least);
  }
  return merged;
}
