#!/usr/bin/env python3
"""Makes the comparison of Díaz 2024 again: five peers and fourteen forms of annealing on its 23 cases.

It takes minutes, and goes on where it stopped. The peers have a folder of their own, so that a
new build of Crisol does not run them again: for that, delete only DIR/crisol.
"""

import argparse
import csv
import subprocess
import sys
from pathlib import Path
from statistics import fmean

from measure import CHECKOUT, crisol, data_dir

# Table 26's mean overlaps; for annealing, in free and in strict mode.
PEERS = {"muscle": 0.782, "tcoffee": 0.768, "mafft": 0.763, "clustalo": 0.746, "kalign": 0.738}
ANNEALING = {
    "gonnet92": ("similarity(matrix=gonnet92)", 0.296, 0.282),
    "blosum62": ("similarity(matrix=blosum62)", 0.267, 0.283),
    "pam250": ("similarity(matrix=pam250)", 0.279, 0.268),
    "global": ("global", 0.224, 0.246),
    "local": ("local", 0.237, 0.218),
    "coincidences": ("coincidences", 0.109, 0.135),
    "identity": ("identity", 0.047, 0.048),
}


def benchmark(folder: Path, *options: str) -> list[dict[str, str]]:
    cases = CHECKOUT / "benchmarks" / "thesis-cases.tsv"
    words = [crisol(), "benchmark", str(data_dir("balibase")), "--case-list", str(cases), "--quiet", "-o", str(folder)]
    if status := subprocess.run([*words, *options], check=False).returncode:
        sys.exit(status)
    with (folder / "results.tsv").open() as table:
        return list(csv.DictReader(table, delimiter="\t", quoting=csv.QUOTE_NONE))


def print_table(runs: list[dict[str, str]], published: dict[str, float]) -> None:
    unfinished = {run["case"] for run in runs if run["status"] != "ok"}
    cases = {run["case"] for run in runs}
    common = len(cases - unfinished)
    print(f"| aligner | the thesis | all {len(cases)} cases | failed runs | the {common} cases that all finished |")
    print("|---|---|---|---|---|")
    for aligner in ["align", *published]:
        own = [run for run in runs if run["aligner"] == aligner]
        overall = fmean(float(run["overlap"]) for run in own)
        shared = [float(run["overlap"]) for run in own if run["case"] not in unfinished]
        failed = sum(run["status"] != "ok" for run in own)
        thesis = f"{published[aligner]:.3f}" if aligner in published else ""
        print(f"| {aligner} | {thesis} | {overall:.3f} | {failed} | {f'{fmean(shared):.3f}' if shared else ''} |")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path, metavar="DIR", help="the report is DIR/crisol/report.html")
    parser.add_argument("--cpu-timeout", default="15", help="seconds for each run of a peer; 0 is no limit")
    parser.add_argument("--seeds", default="1", help="for Crisol's methods; the thesis has 30")
    parser.add_argument("--cases", default="*", help="only some of the 23, for a quick look")
    options = parser.parse_args()

    peers = options.folder / "peers"
    chosen = f"--cases={options.cases}"
    runs = benchmark(peers, chosen, f"--cpu-timeout={options.cpu_timeout}", *(f"--external={peer}" for peer in PEERS))
    published = dict(PEERS)
    ours = ["--in-process", f"--seeds={options.seeds}", f"--import={peers / 'results.tsv'}", "--aligner=align"]
    for name, (objective, free, strict) in ANNEALING.items():
        for mode, overlap in (("free", free), ("strict", strict)):
            ours.append(f"--aligner={name}-{mode}=anneal --preset published --objective {objective} --mode {mode}")
            published[f"{name}-{mode}"] = overlap
    runs += benchmark(options.folder / "crisol", chosen, *ours)
    print_table(runs, published)


if __name__ == "__main__":
    main()
