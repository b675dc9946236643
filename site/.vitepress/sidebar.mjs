import { readFileSync } from "node:fs";
import { join } from "node:path";
import { manualPages } from "../pages.mjs";
import { ROOT } from "../paths.mjs";

const inDocs = (names) => names.split(" ").map((name) => `docs/${name}.md`);

const textOf = (page) => readFileSync(join(ROOT, page), "utf8");
const asInReadme = (a, b) => textOf("README.md").indexOf(a) - textOf("README.md").indexOf(b);

const GROUPS = {
  Tutorials: manualPages()
    .filter((page) => page.startsWith("docs/tutorials/"))
    .sort(asInReadme),
  Models: inDocs("clm covariance arima cnls derived classo selection spectra cglasso cpca statistics saving"),
  Data: [...inDocs("formulas files formats large-files"), "data/README.md"],
  "Linear algebra": inDocs("linalg lapack routines lapack-differences"),
  Reference: [...inDocs("cli plots notebooks performance from-r architecture"), "CONTRIBUTING.md"],
};

const API = ["argand", "linalg", "lapack", "plots", "browser"].map((name) => ({
  text: name === "argand" ? name : `argand/${name}`,
  link: `/api/${name}`,
}));

/** A page is listed by its own title. */
function itemOf(page) {
  const [, text] = textOf(page).match(/^# (.+)/m);
  return { text, link: `/${page}` };
}

export function sidebar() {
  const listed = Object.values(GROUPS).flat();
  const others = manualPages().filter((page) => !listed.includes(page));
  if (others.length > 0) throw new Error(`Add ${others.join(" and ")} to site/.vitepress/sidebar.mjs.`);
  const groups = Object.entries(GROUPS).map(([text, pages]) => ({ text, items: pages.map(itemOf) }));
  const api = { text: "API", items: API };
  return { "/api/": [api, ...groups], "/": [...groups, api] };
}
