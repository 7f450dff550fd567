"""Finds the `lineal` executable, runs it, and turns what it prints into JSON, warnings or an exception."""
from __future__ import annotations

import contextlib
import csv
import functools
import json
import os
import re
import shutil
import subprocess
import warnings
from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path
from typing import Any, NamedTuple, Union

File = Union[str, "os.PathLike[str]"]

# The tool's exit statuses.
PASSED, FAILED, BAD_INPUT, UNDECIDED = range(4)

_WARNING = "lineal: warning: "


class LinealError(ValueError):
    """Bad input or usage, with the tool's message. An outcome, such as a problem with no solution, is never an exception."""


class LinealWarning(UserWarning):
    """The tool read something by a convention, or left something out."""


class Output(NamedTuple):
    """What one run printed."""

    status: int
    lines: list[str]
    errors: str

    def checked(self, stacklevel: int = 4) -> Output:
        """Raises LinealError for a run that gave no outcome, and passes on the warnings of one that did."""
        if self.status not in (PASSED, FAILED, UNDECIDED):
            # The tool may go on after bad input, so the error need not be on the last line.
            stated = [fields["message"] for fields in map(json.loads, self.lines) if fields.get("status") == "error"] if self.status == BAD_INPUT else []
            raise LinealError(_without_our_places("\n".join(stated) or self.errors.strip() or f"lineal ended with status {self.status}"))
        for line in self.errors.splitlines():
            if line.startswith(_WARNING):
                warnings.warn(_without_our_places(line[len(_WARNING):]), LinealWarning, stacklevel=stacklevel)
        return self

    def only_line(self) -> str:
        if not self.lines:
            raise LinealError(self.errors.strip())
        if len(self.lines) > 1:
            raise LinealError(f"the file has {len(self.lines)} solver calls. Pick one with call=, counted from 1")
        return self.lines[0]

    def remarks(self) -> list[str]:
        """The lines that open the text, such as the one that says in which form the arrays were read."""
        return [line.removeprefix("lineal: ") for line in self.errors.splitlines() if not line.startswith(_WARNING)]


def executable() -> str:
    """The file that LINEAL names, or the one that was installed with this package, or the one on the path."""
    return os.path.abspath(os.environ.get("LINEAL") or _installed())


def version() -> str:
    return run(["--version"]).checked().only_line().partition("+")[0]


def flags(options: Mapping[str, Any]) -> list[str]:
    """Keywords as the tool's options: time_limit=2 is --time-limit=2, True is a switch, and a list has commas."""
    words = []
    for name, value in options.items():
        flag = "--" + name.replace("_", "-")
        if value is True:
            words.append(flag)
        elif isinstance(value, (list, tuple, set, frozenset)):
            words += [f"{flag}={','.join(map(str, value))}"] if value else []
        elif isinstance(value, str) and not value:
            raise LinealError(f"{name} is an empty string")
        elif value is not None and value is not False:
            words.append(f"{flag}={value}")
    return words


def saving(out: Any) -> dict[str, Any]:
    """The options for the folder of findings, which is None for none."""
    if out is not None and not (isinstance(out, (str, os.PathLike)) and os.fspath(out)):
        raise LinealError(f"out must be the path of a folder, or None, and not {out!r}")
    return {"out": out, "no_save": out is None}


def path_word(file: Any) -> str:
    """A path that the tool cannot take for an option, or for its standard input."""
    if not isinstance(file, (str, os.PathLike)):
        raise LinealError(f"a problem is a path, or arrays given as keywords such as P= and q=. This is of type {type(file).__name__}")
    path = os.fsdecode(file)
    return os.path.join(os.curdir, path) if path.startswith("-") else path


@contextlib.contextmanager
def started(words: Sequence[str], **how: Any) -> Iterator[subprocess.Popen[bytes]]:
    """The running tool. It does not outlive the block, even if Ctrl-C ends that."""
    try:
        process = subprocess.Popen([executable(), *words], **how)
    except (OSError, ValueError) as error:
        raise LinealError(f"{executable()} cannot be run: {error}") from None
    with process:
        try:
            yield process
        finally:
            process.kill()
            process.wait()


def run(words: Sequence[str], given: str = "", folder: str | None = None) -> Output:
    with started(words, stdin=subprocess.PIPE, stdout=subprocess.PIPE, stderr=subprocess.PIPE, cwd=folder) as process:
        return output(process, *process.communicate(given.encode(errors="replace")))


def output(process: subprocess.Popen[bytes], printed: bytes, errors: bytes) -> Output:
    return Output(process.wait(), [line.decode() for line in printed.splitlines()], errors.decode(errors="replace"))


@functools.lru_cache(maxsize=None)
def _installed() -> str:
    """The installer's RECORD says where the executable went. With pip's --target it does not, and the file is in bin beside the package."""
    name = "lineal.exe" if os.name == "nt" else "lineal"
    packages = Path(__file__).absolute().parents[1]
    records = [path.read_text(encoding="utf-8").splitlines() for path in packages.glob("lineal-*.dist-info/RECORD")]
    installed = [packages / row[0] for record in records for row in csv.reader(record) if row and Path(row[0]).name == name]
    places = [packages / "bin" / name, *installed] if installed else []
    found = next((os.path.normpath(path) for path in places if path.is_file()), None) or shutil.which(name)
    if found is None:
        raise LinealError("there is no lineal executable beside this package or on the PATH. Install the wheel, or set LINEAL to the executable")
    return found


def _without_our_places(message: str) -> str:
    """The lines and columns of the JSON that this package wrote mean nothing to its user."""
    return re.sub(r"^(problem|-): (line \d+, column \d+: )?", lambda match: "the reply: " if match[1] == "-" else "", message, flags=re.MULTILINE)
