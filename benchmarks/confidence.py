#!/usr/bin/env python3
"""How well confidence tells right from wrong on BAliBASE's core columns, and how it is calibrated.

A column of a test alignment counts if it holds two residues or more, one of them from a core column of the
reference. It is right if it equals that reference column. A pair of residues counts if either is in a core column.
"""

import argparse
import csv
import re
import shlex
import statistics
import subprocess
import tempfile
from collections import Counter, defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import groupby, pairwise
from pathlib import Path

from measure import crisol, data_dir

BINS = [0.0, 0.2, 0.4, 0.6, 0.8, 0.9, 0.95, 1.0001]


@dataclass(frozen=True)
class Judged:
    confidence: float
    right_pairs: float
    """The share of its pairs that are right; a column's include the true pairs that it lacks."""
    right: bool


@dataclass(frozen=True)
class Reference:
    columns: dict[str, list[int]]
    """For each sequence, the column of each residue."""
    core: set[int]


def read_reference(path: Path) -> Reference:
    text = path.read_text(errors="replace")
    names = re.findall(r"<seq-name>(.*?)</seq-name>", text)
    rows = ["".join(data.split()) for data in re.findall(r"<seq-data>(.*?)</seq-data>", text, re.DOTALL)]
    flags = re.findall(r"coreblock</colsco-name>.*?<colsco-data>(.*?)<", text, re.DOTALL)[0].split()
    columns = [[column for column, letter in enumerate(row) if letter not in "-."] for row in rows]
    return Reference(dict(zip(names, columns, strict=True)), {i for i, flag in enumerate(flags) if flag == "1"})


def read_table(path: Path) -> list[dict[str, str]]:
    with path.open() as file:
        return list(csv.DictReader(file, delimiter="\t"))


def judge(reference: Reference, per_column: Path, per_residue: Path) -> tuple[list[Judged], list[Judged]]:
    """The columns and the residues that count."""
    true_rows: dict[int, set[str]] = defaultdict(set)
    for name, places in reference.columns.items():
        for place in places:
            true_rows[place].add(name)
    rows: dict[str, set[str]] = defaultdict(set)
    members: dict[str, list[tuple[int, float]]] = defaultdict(list)
    for line in read_table(per_residue):
        true_column = reference.columns[line["sequence"]][int(line["position"]) - 1]
        members[line["column"]].append((true_column, float(line["score"])))
        rows[line["column"]].add(line["sequence"])
    columns, residues = [], []
    for line in read_table(per_column):
        held = members[line["column"]]
        groups = Counter(true_column for true_column, _ in held)
        core = {true_column: size for true_column, size in groups.items() if true_column in reference.core}
        if len(held) < 2 or not core:
            continue
        others = len(held) - sum(core.values())
        pairs = len(held) * (len(held) - 1) - others * (others - 1)
        pairs += 2 * sum(size * len(true_rows[place] - rows[line["column"]]) for place, size in core.items())
        right = len(groups) == 1 and len(true_rows[held[0][0]]) == len(held)
        columns.append(Judged(float(line["score"]), sum(n * (n - 1) for n in core.values()) / pairs, right))
        for true_column, confidence in held:
            if true_column in core:
                share = (core[true_column] - 1) / (len(held) - 1)
                residues.append(Judged(confidence, share, share > 0.5))
    return columns, residues


def auc(items: Sequence[Judged]) -> float | None:
    """The chance that a right one has more confidence than a wrong one, with ties as half."""
    wins, wrong_below = 0.0, 0
    for _, group in groupby(sorted(items, key=lambda item: item.confidence), key=lambda item: item.confidence):
        tied = Counter(item.right for item in group)
        wins += tied[True] * (wrong_below + tied[False] / 2)
        wrong_below += tied[False]
    contests = wrong_below * (len(items) - wrong_below)
    return wins / contests if contests else None


def print_calibration(columns: Sequence[Judged], residues: Sequence[Judged]) -> None:
    print("| confidence | columns | mean | pairs right | wholly right | residues | mean | pairs right |")
    print("|---" * 8 + "|")
    for low, high in pairwise(BINS):
        cells = [f"{low:g}-{min(high, 1):g}"]
        for items in (columns, residues):
            within = [item for item in items if low <= item.confidence < high]
            values = [[item.confidence for item in within], [item.right_pairs for item in within]]
            if items is columns:
                values.append([float(item.right) for item in within])
            cells += [f"{len(within):,}"] + [f"{statistics.fmean(v):.2f}" if v else "" for v in values]
        print("| " + " | ".join(cells) + " |")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--every", type=int, default=1, help="take every Nth of the 218 cases; samples vary widely")
    parser.add_argument("--aligner", help="a command that prints the alignment of {in}; by default, crisol align")
    parser.add_argument("--partners", help="passed to crisol score consistency, to see what sampling costs")
    args = parser.parse_args()
    launcher = crisol()
    aligner = shlex.split(args.aligner) if args.aligner else [launcher, "align", "{in}"]
    cases = sorted(data_dir("balibase").glob("RV*/BB[0-9]*.tfa"))[:: args.every]
    by_case, residues = [], []
    with tempfile.TemporaryDirectory() as scratch:
        aligned, per_column, per_residue = (Path(scratch, name) for name in ("aligned", "columns", "residues"))
        for case in cases:
            command = [word.replace("{in}", str(case)).replace("{case}", case.stem) for word in aligner]
            aligned.write_bytes(subprocess.run(command, check=True, capture_output=True).stdout)
            options = ["--per-column", str(per_column), "--per-residue", str(per_residue)]
            options += ["--partners", args.partners] if args.partners else []
            subprocess.run([launcher, "score", "consistency", aligned, *options], check=True, capture_output=True)
            case_columns, case_residues = judge(read_reference(case.with_suffix(".xml")), per_column, per_residue)
            by_case.append(case_columns)
            residues += case_residues
    columns = [column for case_columns in by_case for column in case_columns]
    within_cases = [value for value in map(auc, by_case) if value is not None]
    print(f"{len(cases)} cases, {len(columns):,} columns, {sum(column.right for column in columns):,} right")
    print(f"column AUC: {auc(columns):.3f} over all, {statistics.fmean(within_cases):.3f} as the mean of cases")
    print(f"residue AUC (right: most of its pairs are): {auc(residues):.3f}\n")
    print_calibration(columns, residues)


if __name__ == "__main__":
    main()
