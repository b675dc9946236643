// The kinds of option that several functions take.

import { type Complex, complex } from "@argand/linalg";
import { isFiniteComplex } from "@argand/linalg/views";
import { finiteNumber, such, wholeNumber } from "./rules.ts";

/** A real number as a complex one. Any other value comes back as an object whose parts can be checked. */
export const asComplex = (value: unknown): Complex =>
  typeof value === "number" ? complex(value) : Object(value);

export const finiteComplex = () =>
  such<Complex | number>((value) => isFiniteComplex(asComplex(value)), "a finite real or complex number");

/** Strictly between 0 and 1. */
export const fraction = () => finiteNumber({ above: 0, below: 1 });

export const callback = <Callback>() => such<Callback>((value) => typeof value === "function", "a function");

export const randomSeed = () => wholeNumber({ least: -(2 ** 31), most: 2 ** 31 - 1 });
