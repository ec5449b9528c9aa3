"""Starts and stops a Galaxy."""

import os
import signal
import socket
import subprocess
import sys
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress

from api import Galaxy
from places import HARNESS
from settings import Settings
from sitecustomize import LOOPBACK

START_SECONDS = 600


def free_port(wanted: int = 0) -> int:
    with socket.socket() as probe:
        probe.setsockopt(socket.SOL_SOCKET, socket.SO_REUSEADDR, 1)
        try:
            probe.bind((LOOPBACK, wanted))
        except OSError as error:
            sys.exit(f"Cannot listen on port {wanted}: {error.strerror}. Name another with --port.")
        return int(probe.getsockname()[1])


@contextmanager
def running(settings: Settings) -> Iterator[tuple[Galaxy, subprocess.Popen[bytes]]]:
    """Galaxy as its one user sees it, and its process. On leaving, nothing of it is left running."""
    for stop in (signal.SIGTERM, signal.SIGHUP):
        signal.signal(stop, lambda number, _frame: sys.exit(128 + number))
    environment = {**os.environ, "GALAXY_CONFIG_FILE": str(settings.write()), "VIRTUAL_ENV": sys.prefix}
    log = settings.folder / "galaxy.log"
    print(f"Starting Galaxy; its log is {log}", flush=True)
    with log.open("w") as out:
        process = subprocess.Popen(
            [sys.executable, HARNESS / "server.py", str(settings.port)],
            cwd=settings.folder,
            env=environment,
            stdin=subprocess.DEVNULL,
            stdout=out,
            stderr=out,
            process_group=0,
        )
    try:
        admin = Galaxy(f"http://{LOOPBACK}:{settings.port}", settings.admin_key)
        deadline = time.monotonic() + START_SECONDS
        while not admin.answers():
            if process.poll() is not None or time.monotonic() > deadline:
                sys.exit(f"{log.read_text()[-5000:]}\nGalaxy did not start.")
            time.sleep(0.5)
        yield admin.as_single_user(), process
    finally:
        process.terminate()
        with suppress(subprocess.TimeoutExpired):
            process.wait(timeout=3)
        with suppress(ProcessLookupError):
            os.killpg(process.pid, signal.SIGKILL)
        process.wait()
