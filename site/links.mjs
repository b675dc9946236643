// VitePress checks only that a linked page exists. This checks the built site: anchors, pictures and the sidebar too.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";

/** The links within a folder of HTML that name a file or an anchor that is not there, each as `page → link`. */
export function deadLinks(folder) {
  const pages = readdirSync(folder, { recursive: true })
    .filter((name) => name.endsWith(".html"))
    .map((name) => ({ name, path: join(folder, name), html: readFileSync(join(folder, name), "utf8") }));
  const valuesOf = (html, attribute) =>
    [...html.matchAll(new RegExp(`<\\w+(?: [^<>]*?)? (?:${attribute})="([^"]*)"`, "g"))].map(
      ([, value]) => value,
    );
  const anchors = new Map(pages.map(({ path, html }) => [path, new Set(valuesOf(html, "id"))]));

  function isDead(link, from) {
    const url = link.startsWith("/")
      ? new URL(`.${link}`, pathToFileURL(`${folder}/`))
      : new URL(link, pathToFileURL(from));
    if (url.protocol !== "file:") return false;
    if (url.pathname.endsWith("/")) url.pathname += "index.html";
    const path = fileURLToPath(url);
    return url.hash ? !anchors.get(path)?.has(decodeURIComponent(url.hash.slice(1))) : !existsSync(path);
  }

  return pages.flatMap(({ name, path, html }) =>
    [...new Set(valuesOf(html, "href|src"))]
      .filter((link) => isDead(link, path))
      .map((link) => `${name} → ${link}`),
  );
}
