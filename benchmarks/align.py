#!/usr/bin/env python3
"""Whole-process time and memory of `crisol align` beside MUSCLE 5 and MAFFT L-INS-i, and its start-up time."""

import argparse
import csv
import shutil
import statistics
import subprocess
import tempfile
from pathlib import Path

from measure import Timing, crisol, data_dir, timed

SLOW_SECONDS = 10
START_UP_RUNS = 21
# MUSCLE's stored times are for one thread, so on two these cases take it from about SLOW_SECONDS to twice that.
BORDERLINE_STORED_SECONDS = (20, 45)


def start_up(launcher: str, scratch: Path) -> None:
    (scratch / "Nothing.java").write_text("class Nothing { public static void main(String[] words) {} }")
    subprocess.run(["javac", scratch / "Nothing.java"], check=True)
    case = data_dir("balibase") / "RV11" / "BB11001.tfa"
    runs = [
        (timed([launcher, "align", case]).wall_seconds, timed(["java", "-cp", scratch, "Nothing"]).wall_seconds)
        for _ in range(START_UP_RUNS)
    ]
    ours, nothing = (statistics.median(seconds) for seconds in zip(*runs, strict=True))
    print(f"start-up: {case.stem} {ours:.3f} s, an empty Java program {nothing:.3f} s, ratio {ours / nothing:.1f}")


def borderline(cases: list[Path]) -> list[Path]:
    """The smallest cases that count as slow, where Java's start weighs most."""
    with open(data_dir("peers") / "balibase-muscle5.tsv", newline="") as table:
        stored = {row["case"]: float(row["seconds"]) for row in csv.DictReader(table, delimiter="\t")}
    least, most = BORDERLINE_STORED_SECONDS
    return [case for case in cases if least <= stored[case.stem] <= most]


def run_case(launcher: str, case: Path, threads: str, scratch: Path) -> dict[str, Timing]:
    out = scratch / "out.fa"
    return {
        "crisol": timed([launcher, "align", case, "--mode", "accurate", "--threads", threads], out),
        "muscle": timed(["muscle", "-align", case, "-output", out, "-threads", threads]),
        "linsi": timed(["mafft", "--localpair", "--maxiterate", "1000", "--thread", threads, case], out),
    }


def summarise(title: str, cases: list[dict[str, Timing]]) -> None:
    if not cases:
        return
    ours, muscle, linsi = (sum(case[name].wall_seconds for case in cases) for name in ("crisol", "muscle", "linsi"))
    ratios = [case["muscle"].wall_seconds / case["crisol"].wall_seconds for case in cases]
    extra = max(case["crisol"].peak_megabytes - case["muscle"].peak_megabytes for case in cases)
    print(
        f"{title} ({len(cases)}): Crisol {ours:.1f} s; MUSCLE {muscle:.1f} s, {muscle / ours:.1f} times as long "
        f"({min(ratios):.1f} at least, under 10 in {sum(ratio < 10 for ratio in ratios)}); "
        f"L-INS-i {linsi:.1f} s, {linsi / ours:.1f} times; "
        f"memory at most {extra:.0f} MB over MUSCLE's"
    )


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--every", type=int, default=13, help="take every Nth BAliBASE case (default 13)")
    parser.add_argument("--borderline", action="store_true", help="take the cases that MUSCLE finds only just slow")
    parser.add_argument("--threads", default="2")
    parser.add_argument("--start-up-only", action="store_true")
    args = parser.parse_args()
    launcher = crisol()
    with tempfile.TemporaryDirectory() as folder:
        start_up(launcher, Path(folder))
        if args.start_up_only:
            return
        if not (shutil.which("muscle") and shutil.which("mafft")):
            parser.error("the peers are missing: apt install muscle mafft")
        print("case\tcrisol_s\tmuscle_s\tlinsi_s\tcrisol_mb\tmuscle_mb\tlinsi_mb")
        results = []
        cases = sorted(data_dir("balibase").glob("RV*/BB[0-9]*.tfa"))
        for case in borderline(cases) if args.borderline else cases[:: args.every]:
            results.append(run_case(launcher, case, args.threads, Path(folder)))
            seconds = [f"{timing.wall_seconds:.2f}" for timing in results[-1].values()]
            megabytes = [f"{timing.peak_megabytes:.0f}" for timing in results[-1].values()]
            print(case.stem, *seconds, *megabytes, sep="\t", flush=True)
    summarise("all cases", results)
    slow = [case for case in results if case["muscle"].wall_seconds > SLOW_SECONDS]
    summarise(f"cases where MUSCLE needs over {SLOW_SECONDS} s", slow)


if __name__ == "__main__":
    main()
