// How particular tools lay out the top of a file. What concerns one line or cell is in ../line-dialects.

import type { Dialect } from "../heading.ts";
import { logger } from "./logger.ts";
import { settingsList } from "./settings-list.ts";
import { spectrumAnalyser } from "./spectrum-analyser.ts";
import { twoLevels } from "./two-levels.ts";

/** They are tried in order, each on the rows that those before it have left. */
export const DIALECTS: readonly Dialect[] = [spectrumAnalyser, settingsList, logger, twoLevels];
