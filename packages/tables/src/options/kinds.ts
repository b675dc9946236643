// The kinds of option that several functions take.
import { type Complex, complex } from "@argand/linalg";
import { isFiniteComplex } from "@argand/linalg/views";
import * as z from "zod/mini";

/** A real number as a complex one. Any other value comes back as an object whose parts can be checked. */
export const asComplex = (value: unknown): Complex =>
  typeof value === "number" ? complex(value) : Object(value);

export const finiteComplex = () =>
  z.custom<Complex | number>((value) => isFiniteComplex(asComplex(value)), "a finite real or complex number");

/** Strictly between 0 and 1. */
export const fraction = () => z.number().check(z.gt(0), z.lt(1));

export const callback = <Callback>() =>
  z.custom<Callback>((value) => typeof value === "function", "a function");
