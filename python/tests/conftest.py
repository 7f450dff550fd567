"""The tests run the installed package, or with LINEAL naming an executable, the one in this folder."""
import json
import signal
import subprocess
import sys
import textwrap
import time
from pathlib import Path

import pytest

from lineal import _tool

REPOSITORY = Path(__file__).resolve().parents[2]


@pytest.fixture(autouse=True)
def in_an_empty_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


@pytest.fixture
def repository():
    return REPOSITORY


class Captured:
    """A script, run under `lineal capture --json`."""

    def __init__(self, name, text, *words):
        Path(name).write_text(textwrap.dedent(text), encoding="utf-8")
        interpreter = ["--interpreter", sys.executable] if name.endswith(".py") else []
        done = subprocess.run([_tool.executable(), "capture", name, "--json", *interpreter, *words], capture_output=True, encoding="utf-8")
        self.status, self.errors = done.returncode, done.stderr
        self.calls = [json.loads(line) for line in done.stdout.splitlines()]
        self.verdicts = [call["verdict"] for call in self.calls]


@pytest.fixture
def captured():
    return Captured


@pytest.fixture
def as_from_a_terminal():
    """Options of Popen for a process that Ctrl-C reaches. A test run in the background would pass on that it ignores the signal."""
    return {"start_new_session": True, "preexec_fn": lambda: signal.signal(signal.SIGINT, signal.SIG_DFL), "encoding": "utf-8"}


@pytest.fixture
def eventually():
    def wait(holds):
        deadline = time.monotonic() + 30
        while not holds():
            assert time.monotonic() < deadline
            time.sleep(0.02)

    return wait


@pytest.fixture
def processes_here(tmp_path):
    """Lists the other live processes that have a mark which only this test's children inherit."""
    if not Path("/proc/self/environ").exists():
        pytest.skip("processes are listed through Linux's /proc")

    def has_the_mark(path):
        try:
            return f"LINEAL_TEST_MARK={tmp_path}".encode() in path.read_bytes()
        except OSError:
            return False

    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("LINEAL_TEST_MARK", str(tmp_path))
        yield lambda: [path for path in Path("/proc").glob("[0-9]*/environ") if has_the_mark(path)]
