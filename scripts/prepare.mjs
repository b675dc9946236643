// Runs when npm packs the project or installs it from a git URL.
import { lstatSync, mkdirSync, realpathSync, unlinkSync } from "node:fs";
import { basename, join } from "node:path";
import "./setup.mjs";

// `npm install --global <git URL>` links the package to its temporary clone while it prepares it, then
// unpacks through that link and deletes the clone. An empty folder in the link's place gets the files.
const { npm_config_global: isGlobal, npm_config_global_prefix: prefix } = process.env;
if (isGlobal === "true" && prefix && basename(process.cwd()).startsWith("git-clone")) {
  const link = join(prefix, "lib/node_modules/argand");
  const isLink = lstatSync(link, { throwIfNoEntry: false })?.isSymbolicLink();
  if (isLink && realpathSync(link) === realpathSync(".")) {
    unlinkSync(link);
    mkdirSync(link);
  }
}
