// A real, complex or logical scalar of the wrong type is refused by name, and not read as NaN or as true.
import * as lapack from "@argand/linalg/lapack";
import { expect, test } from "vitest";
import { callGenerically } from "./generic-call.mjs";
import { routines } from "./table.mjs";

/** Routines, and their scalars that nothing reads. */
const UNREAD = [
  [/laein/, "smlnum"],
  [/lar1v/, "pivmin"],
  [/larrv/, "vl", "vu", "pivmin", "minrgp", "rtol1", "rtol2"],
  [/heevr|stegr/, "abstol"],
  [/gerfsx_extended/, "rcond"],
];

const scalarsOf = ({ name, args }) =>
  args
    .filter(({ passed, type }) => passed && ["real", "complex", "bool"].includes(type))
    .map((arg) => arg.name)
    .filter((scalar) => !UNREAD.some(([names, ...unread]) => names.test(name) && unread.includes(scalar)));

// A generic caller cannot make the tree that a stored merge takes.
test.each(routines.filter((routine) => scalarsOf(routine).length > 0 && !/laed7/.test(routine.name)))(
  "$name refuses a letter for a scalar",
  (routine) => {
    const legal = callGenerically(routine, 0.25);
    for (const argument of scalarsOf(routine)) {
      const run = () => lapack[routine.name](...Object.values({ ...legal, [argument]: "N" }));
      expect(run).toThrow(expect.objectContaining({ argument }));
    }
  },
);
