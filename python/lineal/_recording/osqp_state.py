"""OSQP is set up once and then updated, so the problem of each solve is kept here, beside the solver's own copy."""
from __future__ import annotations

import functools
import sys
import weakref
from collections.abc import Callable, Mapping, Sequence
from typing import Any

from . import results
from .arrays import double, encoded, vector
from .log import Call, Json, Skip
from .patching import Function, Hook, unseen_by_warnings
from .tolerances import tolerance

_LOST_UPDATE = "an earlier update had l > u. OSQP drops such an update without an exception, and this is the problem that the program asked for"


class _State:
    """Copies of the arrays and the settings. An update indexes the entries of A, and of P's upper triangle, column by column."""

    def __init__(self, P: Any = None, q: Any = None, A: Any = None, l: Any = None, u: Any = None, **settings: Any) -> None:  # noqa: E741
        self.matrices = {"P": _by_columns(None if P is None else sys.modules["scipy.sparse"].triu(P)), "A": _by_columns(A)}
        self.vectors: dict[str, Any] = {"q": [0.0] * (A if P is None else P).shape[1]} if q is None else {}
        self.settings = settings
        self.has_lost_an_update = False
        self.update(q, l, u)

    def update(
        self, q: Any = None, l: Any = None, u: Any = None, Px: Any = None, Px_idx: Any = None, Ax: Any = None, Ax_idx: Any = None,  # noqa: E741
        **ignored: Any,
    ) -> None:
        self.vectors.update({name: vector(values) for name, values in {"q": q, "l": l, "u": u}.items() if values is not None})
        has_crossed_limits = any(float(lower) > float(upper) for lower, upper in zip(self.vectors.get("l", []), self.vectors.get("u", [])))
        self.has_lost_an_update |= has_crossed_limits
        for name, values, indices in (("P", Px, Px_idx), ("A", Ax, Ax_idx)):
            if values is not None and len(values) > 0:
                entries = self.matrices[name].data
                places = range(len(entries)) if indices is None or len(indices) == 0 else indices
                if len(places) != len(values):
                    raise ValueError(f"an update has {len(values)} values in {name}x for {len(places)} entries")
                entries[list(places)] = values

    def update_settings(self, **settings: Any) -> None:
        self.settings.update(settings)

    def problem(self) -> Json:
        matrices = {name: encoded(matrix, double) for name, matrix in self.matrices.items() if matrix is not None}
        return {"form": "osqp", "numbers": "binary64", **matrices, **self.vectors}


class OsqpStates:
    """The state of each solver object. One that is not known, or no longer, has the reason in its place."""

    def __init__(self) -> None:
        self._states: weakref.WeakKeyDictionary[Any, _State | str] = weakref.WeakKeyDictionary()

    def hooks(self) -> dict[str, Hook]:
        return {
            "OSQP.setup": self._setup,
            "OSQP.update": functools.partial(self._change, _State.update),
            "OSQP.update_settings": functools.partial(self._change, _State.update_settings),
        }

    def describe(self, solver: Any, *others: Any, **keywords: Any) -> Call:
        state = self._states.get(solver, "its setup came before the capture")
        if isinstance(state, str):
            raise Skip(state)
        note = _LOST_UPDATE if state.has_lost_an_update else None
        return Call(state.problem(), results.of_osqp, tolerance("osqp", state.settings), functools.partial(_status_of_error, solver), note=note)

    @unseen_by_warnings
    def _setup(self, original: Function, args: Sequence[Any], keywords: Mapping[str, Any]) -> Any:
        self._states[args[0]] = "its setup failed"
        state = _attempt(lambda: _State(*args[1:], **keywords))
        result = original(*args, **keywords)
        self._states[args[0]] = state
        return result

    @unseen_by_warnings
    def _change(self, change: Callable[..., None], original: Function, args: Sequence[Any], keywords: Mapping[str, Any]) -> Any:
        state = self._states.get(args[0])
        if not isinstance(state, _State):
            return original(*args, **keywords)

        def changed(known: _State) -> _State:
            change(known, *args[1:], **keywords)
            return known

        self._states[args[0]] = "an update raised an exception, so the problem that it holds is not known"
        result = original(*args, **keywords)
        self._states[args[0]] = _attempt(functools.partial(changed, state))
        return result


def _attempt(read: Callable[[], _State]) -> _State | str:
    try:
        return read()
    except Exception as error:
        return f"its arrays could not be saved: {error}"


def _by_columns(matrix: Any) -> Any:
    if matrix is None:
        return None
    copy = sys.modules["scipy.sparse"].csc_matrix(matrix, dtype=float, copy=True)
    copy.sort_indices()
    return copy


def _status_of_error(solver: Any, error: BaseException) -> Json | None:
    """With raise_error, every status but "solved" is an exception."""
    return {"status": solver._solver.info.status} if type(error).__name__ == "OSQPException" else None
