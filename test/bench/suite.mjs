// Prints the table of one suite, for the jobs that match a pattern.
import { byJob, byPeer } from "./tables.mjs";

const [name, pattern] = process.argv.slice(2);
const { title, jobs, columns, table = columns ? byJob : byPeer, close } = await import(`./${name}.mjs`);
const chosen = jobs.filter((job) => new RegExp(pattern, "i").test(`${name} ${job.name}`));
if (chosen.length > 0) {
  console.log(`\n### ${title}\n`);
  for await (const cells of table(chosen, columns)) console.log(`| ${cells.join(" | ")} |`);
  await close?.();
}
