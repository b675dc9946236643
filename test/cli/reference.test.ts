import { testReferenceCases } from "./argand.ts";

for (const group of ["clm", "classo", "input"]) testReferenceCases(group);
