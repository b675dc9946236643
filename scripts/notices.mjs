// Gathers the licences and notices of the packages that the builds bundle, into one file.
import { writeFileSync } from "node:fs";
import license from "rollup-plugin-license";

export const NOTICES = "THIRD-PARTY-NOTICES.txt";
const RULE = `\n\n${"-".repeat(80)}\n\n`;
const bundled = new Map();

/** Packages under the same words, as stdlib's many are, share one copy of them. */
function noticesText() {
  const namesByText = new Map();
  for (const name of [...bundled.keys()].sort()) {
    const { license, licenseText, noticeText, author } = bundled.get(name);
    const terms = licenseText ?? `${license} licence, by ${author?.name}. The package holds no licence text.`;
    const text = [terms, noticeText ?? ""].join("\n\n").trim();
    namesByText.set(text, [...(namesByText.get(text) ?? []), `${name} (${license})`]);
  }
  const sections = [...namesByText].map(([text, names]) => `${names.join("\n")}\n\n${text}`);
  return `${["Argand's built files contain code from these packages.", ...sections].join(RULE)}\n`;
}

function record(dependencies) {
  for (const found of dependencies) bundled.set(`${found.name} ${found.version}`, found);
}

/** Plugins for each build. The last build to finish writes the notices of all. */
export const notices = () => [
  license({ thirdParty: { multipleVersions: true, output: record } }),
  { name: "notices", writeBundle: () => writeFileSync(`dist/${NOTICES}`, noticesText()) },
];
