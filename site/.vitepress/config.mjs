import { slug } from "github-slugger";
import { OUTPUT, PAGES } from "../paths.mjs";
import { search } from "./search.mjs";
import { sidebar } from "./sidebar.mjs";

export default {
  title: "Argand",
  description: "Regression, the lasso and LAPACK for complex-valued data",
  srcDir: PAGES,
  outDir: OUTPUT,
  metaChunk: true,
  transformPageData(page) {
    if (page.relativePath.startsWith("api/")) page.frontmatter.pageClass = "api";
  },
  head: [["link", { rel: "icon", href: "data:," }]],
  // Anchors are those of a git host, and the braces and colons of a formula stay text.
  markdown: {
    anchor: { slugify: slug },
    attrs: { disable: true },
    config(markdown) {
      markdown.disable("emoji");
      const render = markdown.renderer.render.bind(markdown.renderer);
      markdown.renderer.render = (...args) => render(...args).replaceAll("{{", "&#123;&#123;");
    },
  },
  vite: { build: { chunkSizeWarningLimit: 2000 } },
  themeConfig: {
    nav: [
      { text: "Manual", link: "/", activeMatch: "^/(?!api/)" },
      { text: "API", link: "/api/argand", activeMatch: "^/api/" },
    ],
    sidebar: sidebar(),
    outline: [2, 3],
    search,
  },
};
