#!/usr/bin/env python3
"""Time and memory to judge a simulated protein alignment of 1,000 rows by 5,000 columns, and to open its report."""

import argparse
import os
import shutil
import tempfile
from pathlib import Path

from measure import crisol, timed


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--rows", default="1000")
    parser.add_argument("--length", default="4000", help="of the ancestor; insertions widen the alignment")
    args = parser.parse_args()
    launcher = crisol()
    with tempfile.TemporaryDirectory() as scratch:
        alignment, page = Path(scratch, "true.fasta"), Path(scratch, "report.html")
        family = ["--alphabet", "protein", "--sequences", args.rows, "--length", args.length, "--divergence", "0.6"]
        timed([launcher, "simulate", *family, "--indel-rate", "0.001", "--alignment-out", alignment])
        print(f"{args.rows} rows, {len(''.join(alignment.read_text().split('>')[1].splitlines()[1:]))} columns")
        commands: dict[str, list[str | Path]] = {
            "score consistency": [launcher, "score", "consistency", alignment],
            "report": [launcher, "report", alignment, "-o", page],
        }
        if chromium := shutil.which("chromium"):
            browser = [chromium, "--headless", "--disable-gpu", f"--user-data-dir={scratch}/profile"]
            browser += ["--disable-background-networking", "--disable-component-update", "--disable-sync"]
            browser += ["--no-sandbox"] if os.geteuid() == 0 else []
            commands["Chromium, start to screenshot"] = [*browser, f"--screenshot={scratch}/page.png", page.as_uri()]
        print("| | wall s | CPU s | peak MB |\n|---|---|---|---|")
        for name, command in commands.items():
            timing = timed(command)
            print(f"| {name} | {timing.wall_seconds:.1f} | {timing.cpu_seconds:.1f} | {timing.peak_megabytes:.0f} |")
        print(f"The page has {page.stat().st_size / 1e6:.1f} MB.")


if __name__ == "__main__":
    main()
