# mypy: disable-error-code="import-not-found,import-untyped,misc,untyped-decorator"
"""What the checks get from the suite that started Galaxy."""

import os

import pytest
from api import Galaxy, History


@pytest.fixture
def history(request: pytest.FixtureRequest) -> History:
    return History(Galaxy(os.environ["GALAXY_URL"], os.environ["GALAXY_KEY"]), request.node.name)
