import type { Ellipse } from "@argand/models";
import { NEGLIGIBLE } from "@argand/models/internal";

/** Whether errors vary only along a line, as with real data, and so have one degree of freedom and not two. */
export const isFlat = ({ major, minor }: Pick<Ellipse, "major" | "minor">): boolean =>
  minor <= NEGLIGIBLE * major;
