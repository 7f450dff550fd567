"""Calls a user's function with the arrays of a request, and turns what it returns or raises into a reply."""
from __future__ import annotations

import importlib
import inspect
import json
import math
import traceback
from collections.abc import Callable, Mapping
from fractions import Fraction
from typing import Any

from ._recording.log import Json
from ._replies import reply_json
from ._tool import LinealError

# Each form's arrays, in the order in which its solvers take them.
FORMS = {
    "lcp": ("M", "q"),
    "ode": ("A", "b", "lo", "hi", "findex"),
    "avi": ("A", "a", "B", "b", "H", "h", "lower", "upper"),
    "qpsolvers": ("P", "q", "G", "h", "A", "b", "lb", "ub"),
    "osqp": ("P", "q", "A", "l", "u"),
    "proxqp": ("H", "g", "A", "b", "C", "l", "u", "l_box", "u_box"),
    "matlab": ("H", "f", "A", "b", "Aeq", "beq", "lb", "ub"),
    "scipy": ("c", "A_ub", "b_ub", "A_eq", "b_eq", "bounds"),
    "quadprog": ("G", "a", "C", "b", "meq"),
}

# A function gets these only if it names them: OSQP's constant, and the two fields of a sequence.
_ON_REQUEST = ("r", "update", "start")
_LOWER_LIMITS = ("lo", "lower", "lb", "l", "l_box")
_MATRICES = ("A", "B", "G", "H", "C", "Aeq", "A_ub", "A_eq")


class Adapter:
    def __init__(self, function: Callable[..., Any], form: str, as_lists: bool) -> None:
        if not isinstance(form, str) or form not in FORMS:
            raise LinealError(f"form must be one of {', '.join(FORMS)}, not {form!r}")
        if not callable(function):
            raise LinealError(f"the solver must be a function, and this is of type {type(function).__name__}")
        self.form = form
        self._function = function
        self._numpy = None if as_lists else _numpy()
        self._by_position, self._by_name = _parameters(function, form)

    def answer(self, line: bytes) -> bytes:
        """The line that replies to a line of the protocol."""
        request, chatter = json.loads(line), ""
        try:
            reply = self._reply(request)
        except (Exception, SystemExit) as error:
            reply = {"status": "crashed", "message": f"{type(error).__name__}: {error}"}
            chatter = traceback.format_exc()

        # The line break ends whatever the solver has printed.
        return f"{chatter}\n{json.dumps({**reply, 'id': request['id']})}\n".encode(errors="replace")

    def arguments(self, request: Mapping[str, Any]) -> dict[str, Any]:
        """The arrays that the function takes, by their names in the form."""
        return {name: self._part(request, name) for name in (*self._by_position, *self._by_name)}

    def _reply(self, request: Mapping[str, Any]) -> Json:
        arguments = self.arguments(request)
        lacking = [name for name in FORMS[self.form] if name not in arguments and _constrains(name, request.get(name))]
        if lacking:
            return {"status": "skipped", "message": f"the function takes no {lacking[0]}"}
        reply = reply_json(self._function(*(arguments[name] for name in self._by_position), **{name: arguments[name] for name in self._by_name}))
        if "r" not in arguments and isinstance(reply.get("objective"), float):
            reply["objective"] += request.get("r", 0)
        return reply

    def _part(self, request: Mapping[str, Any], name: str) -> Any:
        """A part that the problem lacks is None, as Python's solvers expect. An engine's arrays are always there."""
        if name in ("meq", "r"):
            number = _floats(request.get(name, 0), math.nan)
            return int(number) if name == "meq" else number
        if name == "update":
            return request.get(name)
        if name == "findex":
            return self._array([int(row) for row in request.get(name) or [-1] * len(request["b"])], int)

        values = request.get(name) or [None] * len(request["b"]) if name in ("lo", "hi") else request.get(name)
        if values is None:
            return None
        if name == "bounds":
            return self._array([[_floats(lower, -math.inf), _floats(upper, math.inf)] for lower, upper in values], float)
        array = self._array(_floats(values, -math.inf if name in _LOWER_LIMITS else math.inf), float)
        if self._numpy is not None and name in _MATRICES and not values:
            variables = len(request[FORMS[self.form][0 if self.form == "scipy" else 1]])
            return array.reshape((variables, 0) if self.form == "quadprog" else (0, variables))
        return array

    def _array(self, values: Any, kind: type) -> Any:
        return values if self._numpy is None else self._numpy.array(values, dtype=kind)


def _numpy() -> Any:
    try:
        return importlib.import_module("numpy")
    except ImportError:
        return None


def _floats(values: Any, no_limit: float) -> Any:
    if isinstance(values, list):
        return [_floats(value, no_limit) for value in values]
    return no_limit if values is None else float(Fraction(values) if isinstance(values, str) else values)


def _constrains(name: str, values: Any) -> bool:
    """Whether a function that does not get this part would solve another problem."""
    if name == "findex":
        return any(row >= 0 for row in values or [])
    if name == "bounds":
        return any(pair != [0, None] for pair in values or [])
    return any(value not in (None, []) for value in values) if isinstance(values, list) else bool(values)


def _parameters(function: Callable[..., Any], form: str) -> tuple[list[str], list[str]]:
    """The parts to pass by position, and those to pass by name. A parameter with a name of the form's gets that part."""
    names = FORMS[form]
    try:
        parameters = list(inspect.signature(function).parameters.values())
    except ValueError:
        # A compiled function may not tell its parameters.
        return list(names), []

    known = (*names, *_ON_REQUEST)
    required = [each for each in parameters if each.default is each.empty and each.kind not in (each.VAR_POSITIONAL, each.VAR_KEYWORD)]
    by_name = [each.name for each in parameters if each.name in known and each.kind in (each.POSITIONAL_OR_KEYWORD, each.KEYWORD_ONLY)]
    if any(each.kind is each.VAR_KEYWORD for each in parameters):
        by_name += [name for name in names if name not in by_name]
    if by_name and all(each.name in by_name for each in required):
        return [], by_name

    given = [each.name for each in required if each.kind is not each.KEYWORD_ONLY]
    has_the_rest = any(each.kind is each.VAR_POSITIONAL for each in parameters)
    is_misplaced = any(name in known and name != part for name, part in zip(given, names))
    lacks_a_keyword = any(each.kind is each.KEYWORD_ONLY and each.name not in known for each in required)
    if is_misplaced or lacks_a_keyword or len(given) > len(names) or not (given or has_the_rest):
        raise LinealError(f"the function takes ({', '.join(each.name for each in required)}), and the form {form} gives ({', '.join(names)})")
    by_position = list(names if has_the_rest else names[:len(given)])
    return by_position, [name for name in by_name if name not in by_position]
