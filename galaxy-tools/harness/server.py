# mypy: disable-error-code="import-not-found,import-untyped"
"""Galaxy in one process: the web server, the job handler and a Celery worker.

The worker stays warm, so an upload or a job's metadata does not wait seconds for a new Python to import Galaxy.
"""

import sys
from collections.abc import Callable
from concurrent.futures import Future, ProcessPoolExecutor
from multiprocessing import get_context
from typing import Any

import galaxy.celery.tasks  # noqa: F401 (for the forked processes)
import uvicorn
from celery.contrib.testing.worker import start_worker
from galaxy.celery import celery_app
from galaxy.managers.citations import DoiCache
from galaxy.webapps.galaxy import fast_app, fast_factory
from sitecustomize import LOOPBACK

WORKERS = 2
QUEUES = ["galaxy.internal", "galaxy.external"]


class ForkedPool:
    """Stands in for the worker's own pool, each of whose processes would import Galaxy anew. Make it before threads."""

    def __init__(self) -> None:
        self.processes = ProcessPoolExecutor(WORKERS, get_context("fork"))
        self.processes.submit(int).result()

    def submit(self, function: Callable[..., Any], _timeout: None, **arguments: Any) -> Future[Any]:
        return self.processes.submit(function, **arguments)


def bare_citation(_cache: object, doi: str) -> str:
    return f"@misc{{doi, title = {{doi:{doi}}}, doi = {{{doi}}}}}"


def main(port: int) -> None:
    pool = ForkedPool()
    # Galaxy has no setting that stops it from asking doi.org about each citation of a tool.
    DoiCache._raw_get_bibtex = bare_citation
    # This only prepares the pages that describe the API, and is a large part of the start.
    fast_app.include_legacy_openapi = lambda *_: None
    application = fast_factory.factory()
    with start_worker(celery_app, pool="threads", concurrency=WORKERS, perform_ping_check=False, queues=QUEUES):
        celery_app.fork_pool = pool
        uvicorn.run(application, host=LOOPBACK, port=port, access_log=False)


if __name__ == "__main__":
    main(int(sys.argv[1]))
