import { testReferenceCases } from "./argand.ts";

for (const group of ["clm", "arima", "classo", "input"]) testReferenceCases(group);
