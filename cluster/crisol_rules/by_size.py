"""Chooses among the environments of job_conf.yml."""

from typing import Any

SMALL_BYTES = 20_000
MEDIUM_BYTES = 5_000_000
GZIP_RATIO = 4


def environment_by_size(job: Any, tool: Any, other_tools: str) -> str:
    if not tool.old_id.startswith("crisol_"):
        return other_tools
    # Galaxy lists the first dataset of a multiple input twice.
    datasets = {link.dataset for link in job.input_datasets if link.dataset}
    size = sum(each.get_size() * (GZIP_RATIO if each.extension.endswith(".gz") else 1) for each in datasets)
    return "crisol_small" if size <= SMALL_BYTES else "crisol_medium" if size <= MEDIUM_BYTES else "crisol_large"
