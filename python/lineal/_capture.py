"""Records the solver calls in a block of the user's program, and has the tool grade them."""
from __future__ import annotations

import array
import contextlib
import itertools
import json
import os
import subprocess
import tempfile
import threading
import weakref
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any, overload

from . import _tool
from ._recording import log, solvers
from ._results import Grade, grade_fields
from ._tool import File, LinealError

# A library's function can have only one hook of ours.
_is_capturing = threading.Lock()


@dataclass(frozen=True, repr=False)
class Call(Grade):
    """The grade of one solver call.

    solver       The function that was called.
    at           The file and the line of the call.
    tolerance    The tolerance by which it was judged.
    file         Its saved problem.json, if it does not agree.
    """

    solver: str
    at: str | None
    tolerance: float | None
    file: str | None


class Calls(Sequence[Call]):
    """The calls of a block, in order, once it has ended. They are kept in a temporary file, and print as the tool's summary."""

    def __init__(self) -> None:
        self._lines = tempfile.TemporaryFile()
        self._ends = array.array("q", [0])
        self._output: _tool.Output | None = None
        weakref.finalize(self, self._lines.close)

    @property
    def passed(self) -> bool:
        """Whether some call was judged, and none is a fault or undecided."""
        return self._graded().status == _tool.PASSED

    def assert_passed(self) -> None:
        """Fails a test unless the calls passed, with the summary as its message."""
        __tracebackhide__ = True
        if not self.passed:
            raise AssertionError(repr(self))

    def __len__(self) -> int:
        self._graded()
        return len(self._ends) - 1

    @overload
    def __getitem__(self, index: int) -> Call: ...

    @overload
    def __getitem__(self, index: slice) -> list[Call]: ...

    def __getitem__(self, index: int | slice) -> Call | list[Call]:
        if isinstance(index, slice):
            return [self[k] for k in range(len(self))[index]]
        self._lines.seek(self._ends[range(len(self))[index]])
        line = json.loads(self._lines.readline())
        text = line.pop("text")
        own = {key: line.get(key) for key in ("solver", "at", "tolerance", "file")}
        return Call(text, json.dumps(line, ensure_ascii=False), **grade_fields(line), **own)

    def __repr__(self) -> str:
        return "the calls of a block that has not ended" if self._output is None else self._output.errors.rstrip()

    def _graded(self) -> _tool.Output:
        if self._output is None:
            raise LinealError("the calls are graded when the with block ends")
        return self._output

    def _grade(self, words: list[str]) -> None:
        with _tool.started(words, stdin=subprocess.DEVNULL, stdout=self._lines, stderr=subprocess.PIPE) as process:
            output = _tool.output(process, *(printed or b"" for printed in process.communicate()))
        self._output = output.checked()
        self._lines.seek(0)
        self._ends.extend(itertools.accumulate(map(len, self._lines)))


@contextlib.contextmanager
def capture(*, out: File | None = "lineal-findings", **options: Any) -> Iterator[Calls]:
    """Records each call of SciPy's linprog, cvxopt, qpsolvers, OSQP or quadprog in the block, and grades them when it ends.

    Calls that do not agree are saved under `out`, unless that is None. Other keywords are the options of `lineal capture`, such as
    tolerance=1e-4. If the block raises an exception, the calls so far are graded all the same. After Ctrl-C they are not.
    """
    with tempfile.TemporaryDirectory(prefix="lineal-") as folder:
        path = os.path.join(folder, "calls.jsonl")
        open(path, "xb").close()
        settings: dict[str, Any] = {**options, "recorded": path, **_tool.saving(out)}

        # The block may change the current folder.
        settings["out"] = out and os.path.abspath(out)
        words = ["capture", *_tool.flags(settings), "--json", "--with-text"]

        # A wrong option should not come to light only after a long block.
        _tool.run(words).checked()
        calls = Calls()
        if not _is_capturing.acquire(blocking=False):
            raise LinealError("another capture is under way in this process")
        patches = solvers.patches(log.CallLog(path))
        is_interrupted = False
        try:
            patches.apply()
            yield calls
        except KeyboardInterrupt:
            is_interrupted = True
            raise
        finally:
            patches.undo()
            _is_capturing.release()
            if not is_interrupted:
                calls._grade(words)
