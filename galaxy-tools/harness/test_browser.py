# mypy: disable-error-code="import-not-found,import-untyped,misc,untyped-decorator"
"""Drives Galaxy's pages in Chromium as a user would, and leaves screenshots in the run's folder."""

import os
import re
import shutil
from collections.abc import Iterator
from pathlib import Path

import pytest
from api import History
from places import TEST_DATA
from playwright.sync_api import Page, expect, sync_playwright
from sitecustomize import LOOPBACK

WAIT_MS = 120_000
OFFLINE = [f"--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE {LOOPBACK}", "--disable-quic", "--no-proxy-server"]


@pytest.fixture
def page(history: History, request: pytest.FixtureRequest) -> Iterator[Page]:
    """Galaxy's front page, showing the test's own history."""
    chromium = shutil.which("chromium") or shutil.which("chromium-browser") or shutil.which("google-chrome")
    if not chromium:
        pytest.skip("Chromium is not installed")
    expect.set_options(timeout=WAIT_MS)
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=chromium, args=OFFLINE)
        page = browser.new_page(base_url=history.galaxy.url, viewport={"width": 1400, "height": 900})
        page.set_default_timeout(WAIT_MS)
        history.galaxy.request("PUT", f"histories/{history.id}", json={"name": "Globins"})
        page.request.get("/")
        page.request.get(f"/history/set_as_current?id={history.id}")
        page.goto("/")
        yield page
        screenshot(page, request.node.name)


def screenshot(page: Page, name: str) -> None:
    page.screenshot(path=Path(os.environ["RUN_FOLDER"]) / f"{name}.png")


def view(page: Page, number: int) -> None:
    page.locator(f'.content-item[data-hid="{number}"][data-state="ok"] .display-btn').click()


def test_a_user_uploads_a_file_aligns_it_and_sees_the_alignment(page: Page) -> None:
    page.locator("#activity-upload").click()
    page.locator("#regular input[type=file]").set_input_files(TEST_DATA / "globins.fasta")
    page.locator("#regular #btn-start").click()
    expect(page.locator('.content-item[data-hid="1"][data-state="ok"]')).to_contain_text("globins.fasta")
    page.locator("#regular #btn-close").click()

    page.locator(".toolSectionTitle", has_text="Crisol").click()
    page.locator('a[href$="tool_id=crisol_align&version=latest"]').first.click()
    expect(page.locator("#form-element-input")).to_contain_text("globins.fasta")
    screenshot(page, "align-form")
    page.locator("#execute").first.click()

    expect(page.locator('.content-item[data-hid="2"]')).to_contain_text("on globins.fasta")
    view(page, 2)
    shown = page.frame_locator("#frame").locator("body")
    expect(shown).to_contain_text(re.compile(r">HBA_HUMAN haemoglobin alpha\s+[A-Z]*-"))
