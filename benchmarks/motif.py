#!/usr/bin/env python3
"""Times `crisol motif` beside ELPH on sequences with a planted word, and on ten times as many."""

import argparse
import random
import re
import tempfile
from pathlib import Path

from measure import Timing, crisol, timed

WIDTH = 14
LENGTH = 500
CHANGED = 0.12
# ELPH often settles a base or two out of phase, and that still counts as finding the site.
TOLERANCE = 3


def plant(count: int, fasta: Path) -> dict[str, int]:
    """Writes the sequences, and returns where each one's site starts, counted from 1."""
    rng = random.Random(1)
    word = rng.choices("ACGT", k=WIDTH)
    starts = {}
    with fasta.open("w") as out:
        for number in range(count):
            letters = rng.choices("ACGT", k=LENGTH)
            start = rng.randrange(LENGTH - WIDTH + 1)
            letters[start : start + WIDTH] = [
                base if rng.random() > CHANGED else rng.choice("ACGT".replace(base, "")) for base in word
            ]
            starts[f"s{number}"] = start + 1
            out.write(f">s{number} {start + 1}\n{''.join(letters)}\n")
    return starts


def crisol_sites(table: Path) -> dict[str, int]:
    rows = (line.split("\t") for line in table.read_text().splitlines()[1:])
    return {row[1]: int(row[2]) for row in rows}


def elph_sites(report: Path) -> dict[str, int]:
    return {
        name: int(start) for start, name in re.findall(r"^ +\d+ +(\d+) .* (s\d+)\s*$", report.read_text(), re.MULTILINE)
    }


def show(program: str, truth: dict[str, int], sites: dict[str, int], timing: Timing) -> None:
    found = sum(abs(start - truth[name]) <= TOLERANCE for name, start in sites.items())
    print(
        f"{program}\t{len(truth)}\t{found}\t{timing.wall_seconds:.1f}\t{timing.cpu_seconds:.1f}"
        f"\t{timing.peak_megabytes:.0f}",
        flush=True,
    )


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--sequences", type=int, default=1000)
    parser.add_argument("--elph-runs", type=int, default=1, help="its own default, 10, takes minutes; 0 leaves it out")
    arguments = parser.parse_args()
    launcher = crisol()
    print("program\tsequences\tsites_found\twall_s\tcpu_s\tpeak_mb")
    with tempfile.TemporaryDirectory() as scratch:
        fasta, result = Path(scratch, "planted.fasta"), Path(scratch, "result")
        for count in (arguments.sequences, 10 * arguments.sequences):
            truth = plant(count, fasta)
            timing = timed([launcher, "motif", fasta, "--width", str(WIDTH), "--threads", "1"], result)
            show("crisol", truth, crisol_sites(result), timing)
            if count == arguments.sequences and arguments.elph_runs > 0:
                timing = timed(["elph", fasta, f"LEN={WIDTH}", f"ITERNO={arguments.elph_runs}", "-s", "1"], result)
                show("elph", truth, elph_sites(result), timing)


if __name__ == "__main__":
    main()
