# mypy: disable-error-code="import-not-found,import-untyped"
"""Aligns real BAliBASE cases in Galaxy, and compares the results with the references there."""

import json
import os
import subprocess
from pathlib import Path

import pytest
from api import History, one
from places import TEST_DATA

# The least SP and TC on the core blocks.
FLOORS = {"BB11001": (0.9, 0.85), "BB12020": (0.85, 0.7), "BB12006": (0.9, 0.85)}


def test_balibase_cases_reach_their_sp_and_tc(history: History, tmp_path: Path) -> None:
    if not os.environ.get("BALIBASE_DIR"):
        pytest.skip("BALIBASE_DIR is not set")
    subprocess.run([TEST_DATA / "stage-balibase", tmp_path, *FLOORS], check=True)
    for case, (least_sp, least_tc) in FLOORS.items():
        sequences, reference = (
            history.upload(file.name, file.read_bytes()) for file in sorted(tmp_path.glob(f"{case}.*"))
        )
        alignment = history.run("crisol_align", {"input": one(sequences)})
        inputs = {"alignments": one(alignment), "reference": one(reference), "json": True}
        scores = json.loads(history.text(history.run("crisol_compare", inputs)))
        assert scores["sp"] >= least_sp and scores["tc"] >= least_tc, f"{case}: {scores}"
