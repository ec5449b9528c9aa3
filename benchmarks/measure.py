"""What the benchmark scripts share: where things are, how FASTA is read, and how a process is timed."""

import os
import subprocess
import sys
import tempfile
import time
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

CHECKOUT = Path(__file__).resolve().parent.parent


@dataclass(frozen=True)
class Timing:
    wall_seconds: float
    cpu_seconds: float
    peak_megabytes: float


def read_records(path: Path) -> list[tuple[str, str]]:
    """The header and the letters of each record of a FASTA file."""
    parts = (record.partition("\n") for record in ("\n" + path.read_text()).split("\n>")[1:])
    return [(header, "".join(letters.split())) for header, _, letters in parts]


def crisol() -> str:
    """The launcher, with its JAR already built so that no timing includes a build."""
    launcher = str(CHECKOUT / "crisol")
    subprocess.run([launcher, "--version"], check=True, stdout=subprocess.DEVNULL)
    return launcher


def data_dir(name: str) -> Path:
    """BALIBASE_DIR for "balibase", or else the folder of that name beside it."""
    if not os.environ.get("BALIBASE_DIR"):
        sys.exit("Set BALIBASE_DIR; the other data sets are looked for beside it.")
    balibase = Path(os.environ["BALIBASE_DIR"])
    folder = balibase if name == "balibase" else balibase.parent / name
    if not folder.is_dir():
        sys.exit(f"{folder} is not a folder")
    return folder


def timed(command: Sequence[str | Path], output: Path | None = None, env: dict[str, str] | None = None) -> Timing:
    """Runs a whole process, which must succeed. Its standard output goes to `output`."""
    with open(output or os.devnull, "wb") as out, tempfile.TemporaryFile() as errors:
        start = time.perf_counter()
        process = subprocess.Popen(
            command, stdin=subprocess.DEVNULL, stdout=out, stderr=errors, env=os.environ | (env or {})
        )
        _, status, usage = os.wait4(process.pid, 0)
        wall = time.perf_counter() - start
        process.returncode = os.waitstatus_to_exitcode(status)
        if process.returncode != 0:
            errors.seek(0)
            sys.exit(f"{command} failed:\n{errors.read().decode(errors='replace')}")
    return Timing(wall, usage.ru_utime + usage.ru_stime, usage.ru_maxrss / 1024)
