import { setThreads } from "@argand/linalg";
import { type ErrandData, serveErrands } from "@argand/linalg/views";
import type { FoldReport } from "./fold-workers.ts";
import { type FoldJob, scoreFold } from "./held-out.ts";
import type { ClassoProgress } from "./options.ts";

export function run(data: ErrandData<FoldJob>): void {
  setThreads(1);
  serveErrands(data, (job, fold): FoldReport => {
    const steps: ClassoProgress[] = [];
    return { losses: scoreFold(job, fold, (step) => steps.push(step)), steps };
  });
}
