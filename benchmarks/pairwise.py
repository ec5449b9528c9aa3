#!/usr/bin/env python3
"""Repeats the figures of docs/pairwise.md and docs/overlaps.md, each beside its peer in the same run."""

import argparse
import random
import tempfile
from collections.abc import Callable, Iterable, Sequence
from pathlib import Path

from measure import Timing, crisol, data_dir, timed

COMPLEMENT = str.maketrans("ACGT", "TGCA")
PARASAIL_KERNELS = ("striped_profile_16", "scan_profile_16", "striped_16", "scan_16", "diag_16")
SHORTEST_OVERLAP = 100

Pair = tuple[int, int]


def write_fasta(path: Path, sequences: Iterable[str]) -> Path:
    path.write_text("".join(f">{number}\n{sequence}\n" for number, sequence in enumerate(sequences)))
    return path


def rows(path: Path, separator: str = "\t") -> list[list[str]]:
    return [line.split(separator) for line in path.read_text().splitlines()]


def random_dna(rng: random.Random, length: int) -> str:
    return "".join(rng.choices("ACGT", k=length))


def mutated(rng: random.Random, dna: str, rate: float) -> str:
    """Of the errors, 60% are substitutions, 20% insertions and 20% deletions."""
    copy = []
    for base in dna:
        draw = rng.random() / rate
        if draw >= 1:
            copy.append(base)
        elif draw < 0.6:
            copy.append(rng.choice("ACGT".replace(base, "")))
        elif draw < 0.8:
            copy.append(rng.choice("ACGT") + base)
    return "".join(copy)


def fastest(repeats: int, commands: dict[str, tuple[Sequence[str | Path], Path | None]]) -> dict[str, Timing]:
    """Runs the commands in turn, several times over, and keeps each one's quickest run."""
    rounds = [{name: timed(*command) for name, command in commands.items()} for _ in range(repeats)]
    return {name: min((one[name] for one in rounds), key=lambda timing: timing.wall_seconds) for name in commands}


def seconds(timing: Timing) -> str:
    return f"{timing.wall_seconds:.2f} s, CPU {timing.cpu_seconds:.2f} s"


def parasail(function: str, proteins: Path, output: Path) -> list[str | Path]:
    # It takes an open standard input for a third file, so the shell closes it.
    command = 'exec parasail_aligner -x -t 1 -o 11 -e 1 -m blosum62 -a "$0" -f "$1" -g "$2" <&-'
    return ["sh", "-c", command, function, proteins, output]


def scores(scratch: Path, options: argparse.Namespace) -> None:
    """All against all on the first protein of each of 600 HOMSTRAD families."""
    families = sorted((data_dir("structures") / "in").iterdir())[:600]
    sequences = ["".join(family.read_text().split(">")[1].splitlines()[1:]).upper() for family in families]
    proteins = write_fasta(scratch / "proteins.fa", sequences)
    sample = write_fasta(scratch / "sample.fa", sequences[::4])
    cells = (sum(map(len, sequences)) ** 2 - sum(len(sequence) ** 2 for sequence in sequences)) / 2
    ours, theirs = scratch / "ours.tsv", scratch / "theirs.csv"
    print(f"{len(sequences)} proteins, {cells / 1e9:.1f} G cells, one thread, whole processes")
    for method, prefix in (("local", "sw"), ("global", "nw")):
        kernels = [f"{prefix}_{kernel}" for kernel in PARASAIL_KERNELS]
        kernel = min(kernels, key=lambda name: timed(parasail(name, sample, theirs)).cpu_seconds)
        command: list[str | Path] = [
            crisol(),
            "pairwise",
            proteins,
            f"--method={method}",
            "--score-only",
            "--threads=1",
        ]
        times = fastest(
            options.repeats, {"crisol": (command, ours), kernel: (parasail(kernel, proteins, theirs), None)}
        )
        for name, timing in times.items():
            print(f"  {method:7}{name:24}{seconds(timing)}, {cells / timing.wall_seconds / 1e9:.2f} G cells/s")
        expected = {(row[0], row[1]): row[4] for row in rows(theirs, ",")}
        found = {(row[0], row[1]): row[3] for row in rows(ours)[1:]}
        equal = sum(expected[pair] == score for pair, score in found.items())
        print(f"  {method:7}{equal} of {len(expected)} scores equal")


def overlapping_pair(scratch: Path, length: int, rate: float, seed: int) -> Path:
    """Two sequences of which three quarters overlap."""
    rng = random.Random(seed)
    genome = random_dna(rng, length * 5 // 4)
    return write_fasta(scratch / "pair.fa", [genome[:length], mutated(rng, genome[length // 4 :], rate)])


def heuristics(scratch: Path, _: argparse.Namespace) -> None:
    """The share of the exact score that the k-tuple methods reach."""
    result = scratch / "result.tsv"
    print("overlapping DNA of 20 kb, least and greatest share of the exact score over 3 pairs")
    for rate in (0.05, 0.10):
        shares: dict[str, list[float]] = {"fasta": [], "bestd": [], "bestc": []}
        for seed in range(3):
            pair = overlapping_pair(scratch, 20_000, rate, seed)
            found = {}
            for method in ("overlap", *shares):
                timed([crisol(), "pairwise", pair, f"--method={method}", "--score-only"], result)
                found[method] = float(rows(result)[1][3])
            for method, values in shares.items():
                values.append(found[method] / found["overlap"])
        for method, values in shares.items():
            print(f"  {rate:.0%} {method} {min(values):.4f} {max(values):.4f}")


def long_pair(scratch: Path, options: argparse.Namespace) -> None:
    """Exact traceback in a small heap."""
    pair = overlapping_pair(scratch, 100_000, 0.05, 1)
    for method in ("global", "local", "overlap"):
        command = [crisol(), "-Xmx64m", "pairwise", str(pair), f"--method={method}", f"--threads={options.threads}"]
        print(f"two sequences of 100 kb in a 64 MB heap, {method}: {seconds(timed(command))}")


def true_overlaps(spans: list[Pair]) -> dict[Pair, int]:
    order = sorted(range(len(spans)), key=spans.__getitem__)
    lengths = {}
    for rank, first in enumerate(order):
        for later in range(rank + 1, len(order)):
            second = order[later]
            if spans[second][0] >= spans[first][1]:
                break
            lengths[min(first, second), max(first, second)] = min(spans[first][1], spans[second][1]) - spans[second][0]
    return lengths


def overlaps(scratch: Path, options: argparse.Namespace) -> None:
    """10,000 fragments of 500 to 1,000 bases with 2% errors, from both strands of a random genome."""
    rng = random.Random(1)
    genome = random_dna(rng, 10_000 * 750 // options.coverage)
    spans, fragments = [], []
    for _ in range(10_000):
        length = rng.randint(500, 1000)
        start = rng.randrange(len(genome) - length)
        fragment = mutated(rng, genome[start : start + length], 0.02)
        spans.append((start, start + length))
        fragments.append(fragment if rng.random() < 0.5 else fragment.translate(COMPLEMENT)[::-1])
    reads = write_fasta(scratch / "fragments.fa", fragments)
    truth = {pair for pair, length in true_overlaps(spans).items() if length >= SHORTEST_OVERLAP}
    commands: dict[str, list[str | Path]] = {
        "crisol": [crisol(), "overlaps", reads, f"--threads={options.threads}"],
        "minimap2": ["minimap2", "-x", "ava-ont", "-c", f"-t{options.threads}", reads, reads],
    }
    times = fastest(options.repeats, {name: (command, scratch / name) for name, command in commands.items()})
    print(f"{len(truth)} true overlaps at {options.coverage}-fold coverage, {options.threads} threads")
    for name, timing in times.items():
        lines = [row for row in rows(scratch / name) if row[0] != row[5] and int(row[10]) >= SHORTEST_OVERLAP]
        found = {(min(int(row[0]), int(row[5])), max(int(row[0]), int(row[5]))) for row in lines}
        right = len(found & truth)
        print(f"  {name:9}{seconds(timing)}, recall {right / len(truth):.4f}, precision {right / len(found):.4f}")


PARTS: dict[str, Callable[[Path, argparse.Namespace], None]] = {
    "scores": scores,
    "heuristics": heuristics,
    "long": long_pair,
    "overlaps": overlaps,
}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--only", choices=PARTS, action="append", help="run this part; may be repeated")
    parser.add_argument("--repeats", type=int, default=2)
    parser.add_argument("--threads", type=int, default=2, help="for long and overlaps")
    parser.add_argument("--coverage", type=int, default=10, help="for overlaps")
    options = parser.parse_args()
    with tempfile.TemporaryDirectory() as scratch:
        for part in options.only or PARTS:
            PARTS[part](Path(scratch), options)


if __name__ == "__main__":
    main()
