#!/usr/bin/env python3
"""Repeats the figures of docs/large.md: large families, genomes and adding, each beside its peer on two threads.

With no case named it runs the quick ones: sarbecovirus, simulated-genomes and adding.
"""

import argparse
import json
import subprocess
import sys
import tempfile
from collections.abc import Callable, Sequence
from pathlib import Path
from statistics import mean

from measure import Timing, crisol, data_dir, read_records, timed

THREADS = "2"
FAMSA = """
import sys
from pyfamsa import Aligner, Sequence
records = [record.split("\\n", 1) for record in ("\\n" + open(sys.argv[1]).read()).split("\\n>")[1:]]
sequences = [Sequence(name.encode(), "".join(letters.split()).encode()) for name, letters in records]
for row in Aligner(threads=int(sys.argv[2])).align(sequences):
    sys.stdout.buffer.write(b">" + row.id + b"\\n" + row.sequence + b"\\n")
"""

Records = list[tuple[str, str]]


def write(path: Path, records: Records) -> Path:
    path.write_text("".join(f">{header}\n{letters}\n" for header, letters in records))
    return path


def align(sequences: Path, output: Path, *options: str | Path) -> Timing:
    return timed([crisol(), "-Xmx4g", "align", sequences, "--threads", THREADS, *options], output)


def mafft(output: Path, *arguments: str | Path) -> Timing:
    return timed(["mafft", "--thread", THREADS, "--quiet", *arguments], output)


def accuracy(alignment: Path, reference: Path) -> tuple[float, float]:
    command: list[str | Path] = [crisol(), "compare", alignment, "--reference", reference, "--json"]
    result = json.loads(subprocess.run(command, check=True, capture_output=True).stdout)
    return result["sp"], result["tc"]


def simulate(scratch: Path, alphabet: str, count: int, length: int, divergence: float, rows: int) -> tuple[Path, Path]:
    """The sequences, and the true alignment of the first so many."""
    sequences, truth = scratch / "simulated.fa", scratch / "truth.fa"
    shape = f"--alphabet {alphabet} --sequences {count} --length {length} --divergence {divergence}"
    timed([crisol(), "simulate", *shape.split(), "--alignment-rows", str(rows), "--alignment-out", truth], sequences)
    return sequences, truth


def show(label: str, result: str, timings: Sequence[Timing]) -> None:
    wall, cpu = sum(t.wall_seconds for t in timings), sum(t.cpu_seconds for t in timings)
    peak = max(t.peak_megabytes for t in timings)
    print(f"{label:44} {result:26} {wall:7.2f} s {cpu:7.2f} CPU s {peak:6.0f} MB", flush=True)


def scores(pairs: Sequence[tuple[float, float]]) -> str:
    return f"SP {mean(sp for sp, _ in pairs):.4f} TC {mean(tc for _, tc in pairs):.4f}"


def balifam(name: str, scratch: Path) -> None:
    output = scratch / "out.fa"
    aligners: dict[str, Callable[[Path], Timing]] = {
        "Crisol": lambda family: align(family, output),
        "FAMSA": lambda family: timed([sys.executable, "-c", FAMSA, family, THREADS], output),
    }
    timings: dict[str, list[Timing]] = {aligner: [] for aligner in aligners}
    results: dict[str, list[tuple[float, float]]] = {aligner: [] for aligner in aligners}
    for family in sorted((data_dir(name) / "in").iterdir()):
        for aligner, run in aligners.items():
            timings[aligner].append(run(family))
            results[aligner].append(accuracy(output, data_dir(name) / "ref" / family.name))
            show(f"  {family.stem}, {aligner}", scores(results[aligner][-1:]), timings[aligner][-1:])
    for aligner in aligners:
        show(f"{name}, {aligner}", scores(results[aligner]), timings[aligner])


def growth(scratch: Path) -> None:
    output = scratch / "out.fa"
    for count in (1_000, 10_000, 100_000):
        sequences, truth = simulate(scratch, "protein", count, 200, 1, rows=200)
        timing = align(sequences, output)
        with output.open() as lines:
            first_rows = "".join(line for _, line in zip(range(200_000), lines, strict=False))
        (scratch / "first.fa").write_text(first_rows)
        sample = read_records(scratch / "first.fa")[:200]
        sp, _ = accuracy(write(scratch / "first.fa", sample), truth)
        show(f"{count} proteins", f"SP {sp:.4f}, {len(sample[0][1])} columns", [timing])


def switch(scratch: Path) -> None:
    """The same references among more and more homologues, across the size at which `auto` changes its method."""
    families = []
    for file in sorted((data_dir("balifam1000") / "in").iterdir()):
        reference = data_dir("balifam1000") / "ref" / file.name
        names = {header for header, _ in read_records(reference)}
        records = sorted(read_records(file), key=lambda record: record[0] not in names)
        if len(names) <= 100 and mean(len(letters) for _, letters in records) < 200:
            families.append((records, reference))
    output = scratch / "out.fa"
    for count in (160, 161, 200, 400, 1000):
        timings, results = [], []
        for records, reference in families:
            timings.append(align(write(scratch / "some.fa", records[:count]), output))
            results.append(accuracy(output, reference))
        show(f"{len(families)} families of {count}", scores(results), timings)


def sarbecovirus(scratch: Path) -> None:
    genomes, output = data_dir("genomes") / "sarbecovirus9.fa", scratch / "out.fa"
    records = read_records(genomes)
    records[3] = (records[3][0], records[3][1].upper().translate(str.maketrans("ACGT", "TGCA"))[::-1])
    one_reversed = write(scratch / "reversed.fa", records)
    runs: dict[str, Callable[[], Timing]] = {
        "Crisol": lambda: align(genomes, output),
        "MAFFT": lambda: mafft(output, genomes),
        "one reversed, Crisol": lambda: align(one_reversed, output, "--adjust-direction"),
        "one reversed, MAFFT": lambda: mafft(output, "--adjustdirection", one_reversed),
    }
    for label, run in runs.items():
        timing = run()
        columns = zip(*(letters.upper() for _, letters in read_records(output)), strict=True)
        show(f"sarbecovirus9, {label}", f"{sum(len(set(column)) == 1 for column in columns)} identical", [timing])


def simulated_genomes(scratch: Path) -> None:
    output = scratch / "out.fa"
    for count, length, divergence in ((1000, 30_000, 0.01), (2, 1_000_000, 0.05)):
        sequences, truth = simulate(scratch, "dna", count, length, divergence, rows=count)
        timing = align(sequences, output)
        show(f"{count} of {length} bases at {divergence:.0%}", scores([accuracy(output, truth)]), [timing])


def adding(scratch: Path) -> None:
    output = scratch / "out.fa"
    for alphabet, length, divergence in (("protein", 300, 1.0), ("dna", 1000, 0.2)):
        sequences, truth = simulate(scratch, alphabet, 1100, length, divergence, rows=1100)
        first = read_records(truth)[:100]
        used = [any(letter != "-" for letter in column) for column in zip(*(row for _, row in first), strict=True)]
        kept = [(name, "".join(c for c, use in zip(row, used, strict=True) if use)) for name, row in first]
        base, added = write(scratch / "base.fa", kept), write(scratch / "added.fa", read_records(sequences)[100:])
        timing = align(added, output, "--add-to", base)
        show(f"adding 1000 to 100, {alphabet}, Crisol", scores([accuracy(output, truth)]), [timing])
        timing = mafft(output, "--preservecase", "--add", added, base)
        show(f"adding 1000 to 100, {alphabet}, MAFFT", scores([accuracy(output, truth)]), [timing])


CASES: dict[str, Callable[[Path], None]] = {
    "sarbecovirus": sarbecovirus,
    "simulated-genomes": simulated_genomes,
    "adding": adding,
    "balifam1000": lambda scratch: balifam("balifam1000", scratch),
    "balifam10000": lambda scratch: balifam("balifam10000", scratch),
    "growth": growth,
    "switch": switch,
}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("cases", nargs="*", metavar="CASE", help=", ".join(CASES))
    chosen = parser.parse_args().cases or list(CASES)[:3]
    for case in chosen:
        if case not in CASES:
            parser.error(f"there is no case '{case}'")
    with tempfile.TemporaryDirectory() as scratch:
        for case in chosen:
            CASES[case](Path(scratch))


if __name__ == "__main__":
    main()
