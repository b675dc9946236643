#!/usr/bin/env python3
"""Fits recordings on a Dask cluster: argand accumulate for each shard, then a tree of argand merge.

Every worker needs the command, and the files under the same paths. Summaries travel through Dask, which runs a
task again if its worker is lost.
"""

import argparse
import os
import shlex
import subprocess
import sys

from distributed import Client

# The most summaries that one merge takes.
FAN_IN = 32


def run(command, *summaries):
    """What the command prints, given the summaries on standard input."""
    done = subprocess.run(command, input=b"".join(summaries), capture_output=True)
    if done.returncode != 0:
        message = done.stderr.decode(errors="replace").strip()
        raise ChildProcessError(message or f"{shlex.join(command)} ended with status {done.returncode}.")
    return done.stdout


def summarise(client, argand, job):
    """The summary of all the files."""

    def submit(arguments, *parts):
        # A file may have changed since an earlier job, so no result is shared with one.
        return client.submit(run, [*argand, *arguments], *parts, pure=False, retries=job.retries)

    parts = [
        submit(["accumulate", os.path.abspath(file), job.formula, "--shard", f"{k}/{job.shards}", *job.accumulate])
        for file in job.files
        for k in range(1, job.shards + 1)
    ]
    while len(parts) > 1:
        parts = [submit(["merge", "--partial", "-"], *parts[at : at + FAN_IN]) for at in range(0, len(parts), FAN_IN)]
    return parts[0].result()


def parse_arguments():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("scheduler", help="its address, as in tcp://127.0.0.1:8786")
    parser.add_argument("formula")
    parser.add_argument("files", nargs="+", metavar="file")
    parser.add_argument("--shards", type=int, default=1, help="of each file (default: 1)")
    parser.add_argument("--retries", type=int, default=1, help="of a command that fails (default: 1)")
    words = {"type": shlex.split, "metavar": "WORDS"}
    parser.add_argument("--accumulate", default=[], help="its flags, as in --accumulate='--weights w'", **words)
    parser.add_argument("--merge", default=[], help="flags of the last merge, as in --merge='--json'", **words)
    parser.add_argument("--argand", default=["argand"], help="the command (default: argand)", **words)
    job = parser.parse_args()
    if job.shards < 1:
        parser.error("--shards must be at least 1")
    return job


def main():
    job = parse_arguments()
    try:
        with Client(job.scheduler) as client:
            summary = summarise(client, job.argand, job)
        # The last merge runs here, so that its warnings and any saved model arrive here.
        return subprocess.run([*job.argand, "merge", "-", *job.merge], input=summary).returncode
    except OSError as error:
        return str(error)


if __name__ == "__main__":
    sys.exit(main())
