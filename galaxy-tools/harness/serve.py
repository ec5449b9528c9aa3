"""Starts a Galaxy with Crisol's tools on loopback, for one user and with no password. Ctrl-C stops it."""

import argparse
import sys
from contextlib import suppress

from conda_package import installed_prefix
from instance import free_port, running
from places import HOME
from settings import Settings


def main() -> None:
    parser = argparse.ArgumentParser(prog="galaxy-tools/serve", description=__doc__)
    parser.add_argument("--port", type=int, default=8080, help="the port on 127.0.0.1 (default: %(default)s)")
    port = free_port(parser.parse_args().port)
    settings = Settings(HOME / "served", port, installed_prefix())
    with suppress(KeyboardInterrupt), running(settings) as (galaxy, process):
        print(f"Galaxy is at {galaxy.url}, and your API key is {galaxy.key}. Ctrl-C stops it.", flush=True)
        sys.exit(f"Galaxy stopped with status {process.wait()}.")


if __name__ == "__main__":
    main()
