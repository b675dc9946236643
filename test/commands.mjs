// The code in a page of the manual, for the tests that run it and the script that draws its pictures.
import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";

const CLI = fileURLToPath(new URL("../dist/cli.js", import.meta.url));

/** The code of a text's fenced blocks in one language, with LF line ends. */
export function blocksIn(text, language) {
  const fenced = new RegExp(`^\`\`\`${language}\n(.*?)^\`\`\`$`, "gms");
  return [...text.replaceAll("\r\n", "\n").matchAll(fenced)].map(([, code]) => code);
}

/**
 * Runs the commands of a page's `console` blocks in turn, and gives each with its output and the lines shown below it.
 * A command that defines a shell function holds for those after it.
 */
export function* runCommands(text, cwd) {
  let functions = 'argand() { "$NODE" "$CLI" "$@"; }';
  const env = { ...process.env, NODE: process.execPath, CLI };
  for (const example of blocksIn(text, "console").join("").split(/^\$ /m).slice(1)) {
    const [command, ...shown] = example.replace(/\\\n/g, "").trimEnd().split("\n");
    const script = `${functions}; { ${command.replace("npm start -s --", "argand")}; } 2>&1`;
    yield { command, shown, ...spawnSync("sh", ["-c", script], { cwd, env, encoding: "utf8" }) };
    if (/^\w+\(\) \{/.test(command)) functions += `; ${command}`;
  }
}
