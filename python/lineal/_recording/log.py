"""The log of calls: a line of JSON with the problem before each solver runs, and one with its reply afterwards."""
from __future__ import annotations

import itertools
import json
import os
import sys
import threading
from collections.abc import Callable, Mapping, Sequence
from types import FrameType
from typing import Any, NamedTuple

from .patching import UNSEEN_FILE, Function, Hook, unseen_by_warnings

Json = dict[str, Any]


class Skip(Exception):
    """The call is of a kind that Lineal does not judge. The message says which."""


class Call(NamedTuple):
    """What a solver is asked, and how to read its outcome."""

    problem: Json
    reply: Callable[[Any], Json]
    tolerance: float | None = None

    # The reply that an exception stands for. Without one, the solver has refused its arguments, which is no claim.
    reply_of_error: Callable[[BaseException], Json | None] = lambda error: None

    # A closer name than that of the function, for one that passes the call on to a solver of the user's choice.
    solver: str | None = None

    # What the user should know beside the verdict.
    note: str | None = None


class CallLog:
    """Appends each line with one write, so that threads and forked processes can share the file."""

    def __init__(self, path: str) -> None:
        self._path = path
        self._ids = itertools.count()
        self._thread = threading.local()

    def recording(self, solver: str, describe: Callable[..., Call]) -> Hook:
        """A hook that records a call, unless another solver makes it. `describe` takes the same arguments as the solver."""
        @unseen_by_warnings
        def hook(original: Function, args: Sequence[Any], keywords: Mapping[str, Any]) -> Any:
            if getattr(self._thread, "is_in_a_solver", False):
                return original(*args, **keywords)

            entry: Json = {"id": f"{os.getpid()}-{next(self._ids)}"}
            call = self._attempt({**entry, "solver": solver, "at": _place_of_the_call()}, lambda: describe(*args, **keywords), _of_call)
            self._thread.is_in_a_solver = True
            try:
                result = original(*args, **keywords)
            except BaseException as error:
                if call is not None:
                    self._attempt(entry, _reader_of_error(call, error), _of_reply)
                raise
            finally:
                self._thread.is_in_a_solver = False
            if call is not None:
                self._attempt(entry, lambda: call.reply(result), _of_reply)
            return result

        return hook

    def _attempt(self, entry: Json, read: Callable[[], Any], fields: Callable[[Any], Json]) -> Any:
        """Writes what `read` gives. No failure of ours may reach the user's program, so one becomes the reason to skip the call."""
        try:
            value = read()
            line = json.dumps({**entry, **fields(value)}, allow_nan=False)
        except Exception as error:
            value = None
            line = json.dumps({**entry, "skipped": str(error) if isinstance(error, Skip) else f"its arrays could not be saved: {error}"})
        self._append(line)
        return value

    def _append(self, line: str) -> None:
        # The file is opened for each line, since a program may close descriptors that it does not know.
        try:
            with open(os.open(self._path, os.O_WRONLY | os.O_APPEND | getattr(os, "O_BINARY", 0)), "wb") as file:
                file.write(f"{line}\n".encode())
        except FileNotFoundError:
            # The capture has ended, and this process has outlived it.
            pass
        except OSError as error:
            print(f"lineal: a solver call could not be recorded: {error}", file=sys.stderr)


def _of_call(call: Call) -> Json:
    return {**({"solver": call.solver} if call.solver else {}), "tolerance": call.tolerance, "note": call.note, "problem": call.problem}


def _of_reply(reply: Json) -> Json:
    return {"reply": reply}


def _reader_of_error(call: Call, error: BaseException) -> Callable[[], Json | None]:
    def read() -> Json | None:
        # An interruption leaves the call without a reply, so that a problem on which the solver hangs is saved.
        if not isinstance(error, Exception):
            return None
        reply = call.reply_of_error(error)
        if reply is None:
            raise Skip(f"it raised {type(error).__name__}: {error}")
        return reply

    return read


def _place_of_the_call() -> str | None:
    """The innermost line of the user's own code, outside any installed package."""
    frame: FrameType | None = sys._getframe()
    while frame is not None:
        path = frame.f_code.co_filename
        is_ours = path == UNSEEN_FILE or os.path.dirname(path) == os.path.dirname(__file__)
        if not (is_ours or "site-packages" in path or "dist-packages" in path):
            return f"{os.path.basename(path)}:{frame.f_lineno}"
        frame = frame.f_back
    return None
