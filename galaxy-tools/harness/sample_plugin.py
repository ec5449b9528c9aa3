"""Builds the sample plugin against the installed package, and its wrappers with that package."""

import os
import subprocess
from dataclasses import dataclass
from pathlib import Path

from places import CHECKOUT, TEST_DATA, TOOLS

SOURCES = CHECKOUT / "engine/src/test/resources/plugin"


@dataclass(frozen=True)
class Plugin:
    jars: Path
    wrappers: list[Path]


def build(prefix: Path, folder: Path) -> Plugin:
    classes, jars, tools = folder / "classes", folder / "jars", folder / "tools"
    jars.mkdir(parents=True)
    engine = prefix / "share/crisol/crisol.jar"
    subprocess.run(["javac", "-proc:none", "-cp", engine, "-d", classes, *SOURCES.glob("*.java")], check=True)
    subprocess.run(["jar", "cf", jars / "sample.jar", "-C", classes, ".", "-C", SOURCES, "META-INF"], check=True)
    environment = {**os.environ, "CRISOL_PLUGINS": str(jars)}
    subprocess.run([prefix / "bin/crisol", "galaxy-tools", tools, "--quiet"], env=environment, check=True)
    (tools / "test-data").symlink_to(TEST_DATA)
    return Plugin(jars, [file for file in sorted(tools.glob("*.xml")) if not (TOOLS / file.name).exists()])
