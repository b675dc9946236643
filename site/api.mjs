// The API reference: a page for each entry of the package, from its source's types and comments.
import { rmSync } from "node:fs";
import { join } from "node:path";
import { Application, Comment, CommentTag, Converter, makeRecursiveVisitor, ReflectionKind } from "typedoc";
import { MarkdownTheme } from "typedoc-plugin-markdown";
import { lapackPage } from "./api-lapack.mjs";
import { PAGES, ROOT, writePage } from "./paths.mjs";

/** A name that several entries export is described under the first. */
const ENTRIES = {
  linalg: "packages/linalg/src/index.ts",
  argand: "packages/models/src/index.ts",
  plots: "packages/plots/src/index.ts",
  browser: "packages/plots/src/browser/index.ts",
  lapack: "packages/linalg/src/lapack/index.ts",
};

const INTRODUCTIONS = {
  argand: `Models, statistics and file readers. It also exports \`Matrix\`, \`Complex\`, \`complex\`, \`setThreads\` and
\`ArgandError\` of [argand/linalg](linalg.md). The manual begins with [clm](../docs/clm.md).`,
  linalg: "Dense complex matrices. The manual sets these functions [beside NumPy's](../docs/linalg.md).",
  plots: "Results as options for Observable Plot. The manual shows [how to draw them](../docs/plots.md).",
  browser: `One file for [pages and notebooks](../docs/notebooks.md). It has all of [argand](argand.md),
[argand/linalg](linalg.md) and [argand/plots](plots.md), and adds these.`,
};

const NOT_EXPORTED = "Types that are not exported";

const OPTIONS = {
  entryPoints: Object.values(ENTRIES).map((file) => join(ROOT, file).replaceAll("\\", "/")),
  tsconfig: join(ROOT, "tsconfig.json"),
  plugin: ["typedoc-plugin-markdown", "typedoc-plugin-missing-exports"],
  out: join(PAGES, "api"),
  logLevel: "Warn",
  skipErrorChecking: true,
  readme: "none",
  disableSources: true,
  excludeExternals: true,
  excludeInternal: true,
  router: "module",
  useHTMLAnchors: true,
  anchorPrefix: "ref-",
  theme: "compact",
  pageTitleTemplates: { module: ({ name }) => (name === "argand" ? name : `argand/${name}`) },
  placeInternalsInOwningModule: true,
  groupOrder: ["Functions", "Classes", "Variables", "Constructors", "Properties", "*", NOT_EXPORTED],
  sort: ["source-order"], // a member's comment often speaks for those after it
  hidePageHeader: true,
  hideBreadcrumbs: true,
  expandParameters: true,
  expandObjects: true,
  parametersFormat: "none",
  interfacePropertiesFormat: "table",
  classPropertiesFormat: "table",
  typeAliasPropertiesFormat: "table",
  typeDeclarationFormat: "table",
  propertyMembersFormat: "table",
  tableColumnSettings: {
    hideDefaults: true,
    hideInherited: true,
    hideModifiers: true,
    hideOverrides: true,
    hideSources: true,
  },
};

/** A function is its signatures and their comments, with no headings between them. */
class CompactTheme extends MarkdownTheme {
  getRenderContext(page) {
    const context = super.getRenderContext(page);
    const { partials } = context;
    partials.signature = (signature, { accessor, hideTitle, headingLevel }) => {
      const title = hideTitle ? "" : partials.signatureTitle(signature, { accessor });
      const comment = signature.comment ?? signature.parent.comment;
      return `${title}\n\n${comment ? partials.comment(comment, { headingLevel: headingLevel + 1 }) : ""}`;
    };
    partials.signatures = ({ signatures }, options) =>
      signatures.map((signature) => partials.signature(signature, options)).join("\n\n");
    partials.constructor = partials.signatures;
    partials.accessor = ({ getSignature }, options) =>
      partials.signature(getSignature, { ...options, accessor: "get" });
    return context;
  }
}

/** Drops what a user has no need of: re-exports, hidden state, and bases, whose members each type lists anyway. */
function trim(project) {
  for (const each of Object.values(project.reflections)) {
    if (each.kindOf(ReflectionKind.Reference) || each.name.startsWith("[")) project.removeReflection(each);
    else if (each.isDeclaration()) each.extendedTypes = each.extendedBy = each.typeHierarchy = undefined;
  }
}

/** Of the types that are not exported, keeps those that an export leads to, under a heading that says so. */
function setApart(project, exported) {
  const reached = new Set();
  const visitor = makeRecursiveVisitor({
    reference: ({ reflection }) => reflection && reach(reflection),
  });
  function reach(reflection) {
    if (reached.has(reflection)) return;
    reached.add(reflection);
    reflection.type?.visit(visitor);
    reflection.traverse((child) => void reach(child));
  }
  exported.forEach(reach);

  // An export that only passes on a type of its own name gives way to that type.
  const aliases = exported.filter(({ name, type }) => type?.reflection?.name === name);
  const isExported = (each) =>
    exported.includes(each) || aliases.some(({ type }) => type.reflection === each);

  for (const each of namesIn(project)) {
    if (!reached.has(each)) project.removeReflection(each);
    else if (!isExported(each)) {
      each.comment ??= new Comment();
      each.comment.blockTags.push(new CommentTag("@group", textOf(NOT_EXPORTED)));
    }
  }
  for (const alias of aliases) project.removeReflection(alias);
}

const textOf = (text) => [{ kind: "text", text }];
const namesIn = (project) => project.children.flatMap((entry) => entry.children);

export async function writeApi() {
  const app = await Application.bootstrapWithPlugins(OPTIONS, []);
  app.renderer.defineTheme("compact", CompactTheme);
  const entries = app.getEntryPoints();
  for (const entry of entries) {
    entry.displayName = Object.keys(ENTRIES).find((name) =>
      entry.sourceFile.fileName.endsWith(ENTRIES[name]),
    );
  }
  const lapack = entries.find(({ displayName }) => displayName === "lapack");

  // The plugin adds the types that are not exported between these two steps.
  let exported;
  const noteExports = ({ project }) => {
    exported = namesIn(project).filter((name) => !name.kindOf(ReflectionKind.Reference));
  };
  app.converter.on(Converter.EVENT_RESOLVE_BEGIN, noteExports, Number.POSITIVE_INFINITY);
  app.converter.on(Converter.EVENT_RESOLVE_BEGIN, ({ project }) => {
    trim(project);
    setApart(project, exported);
    for (const entry of project.children) entry.comment = new Comment(textOf(INTRODUCTIONS[entry.name]));
  });

  const project = app.converter.convert(entries.filter((entry) => entry !== lapack));
  for (const group of project.children.flatMap((entry) => entry.groups)) {
    group.children.sort((a, b) => a.name.localeCompare(b.name, "en"));
  }
  await app.generateOutputs(project);
  if (app.logger.hasErrors()) throw new Error("TypeDoc failed.");
  rmSync(join(PAGES, "api/README.md")); // TypeDoc's list of the entries, which the sidebar has too
  writePage("api/lapack.md", lapackPage(lapack));
}
