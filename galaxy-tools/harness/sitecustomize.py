"""Python imports this at every start within the harness: in Galaxy, planemo and pytest."""

import gc
import socket
import sys
from typing import Any

LOOPBACK = "127.0.0.1"
REFUSAL = "Refused to look up the outside host"
_look_up = socket.getaddrinfo


def _look_up_locally(host: Any, *more: Any, **options: Any) -> Any:
    """A backstop for the settings that keep them offline: it fails before anything is sent."""
    if host not in (None, LOOPBACK, "localhost", socket.gethostname()):
        print(REFUSAL, host, file=sys.stderr, flush=True)
        raise socket.gaierror(socket.EAI_NONAME, f"{REFUSAL} {host}")
    return _look_up(host, *more, **options)


socket.getaddrinfo = _look_up_locally

# They start by making millions of lasting objects, which the collector would search again and again.
gc.set_threshold(200_000)
