// Measures jobs and gives the rows of a Markdown table. A job's `targets` are least speeds, as multiples of a peer's.
import { measure } from "./measure.mjs";

export const figure = (x) => (x < 999.5 ? x.toPrecision(3) : Math.round(x).toLocaleString("en"));
export const duration = (ms) => (ms < 0.1 ? `${figure(ms * 1000)} µs` : `${figure(ms)} ms`);
export const heading = (...names) => [names, names.map((_, k) => (k === 0 ? "---" : "--:"))];
export const verdict = (target, isMet) => (isMet ? target : `${target}, **missed**`);

const targetOf = (job, peer, speed) =>
  job.targets?.[peer] === undefined
    ? []
    : [verdict(`${+job.targets[peer].toPrecision(2)} ×`, speed >= job.targets[peer])];

/** A row for each job and peer. */
export async function* byPeer(jobs) {
  yield* heading("Job", "Argand", "Peer", "Its time", "Our speed", "Target");
  for (const job of jobs) {
    const { Argand: ours, ...peers } = await measure(await job.contenders());
    for (const [peer, time] of Object.entries(peers)) {
      yield [
        job.name,
        duration(ours),
        peer,
        duration(time),
        `${figure(time / ours)} ×`,
        targetOf(job, peer, time / ours).join(""),
      ];
    }
  }
}

/** A row for each job, with our speed beside each peer in a column of its own. */
export async function* byJob(jobs, peers) {
  yield* heading("Job", "Argand", ...peers.map((peer) => `× ${peer}`), "Target");
  for (const job of jobs) {
    const times = await measure(await job.contenders());
    const speed = (peer) => times[peer] / times.Argand;
    const targets = peers.flatMap((peer) =>
      targetOf(job, peer, speed(peer)).map((text) => text.replace("×", `× ${peer}`)),
    );
    yield [
      job.name,
      duration(times.Argand),
      ...peers.map((peer) => (peer in times ? figure(speed(peer)) : "")),
      targets.join("; "),
    ];
  }
}
