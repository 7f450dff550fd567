"""One problem: solve it, diagnose it, or grade a reply to it."""
from __future__ import annotations

import json
import os
import tempfile
from collections.abc import Mapping, Sequence
from fractions import Fraction
from typing import Any

from . import _tool
from ._recording.arrays import encoded, exact
from ._replies import reply_json
from ._results import Answer, Diagnosis, Grade, answer_fields, diagnosis_fields, grade_fields
from ._tool import File, LinealError

# The keywords that say how a problem is read. Any other that a function does not name is an array.
_READING = ("form", "format", "symmetrize", "numbers", "friction", "call")


def solve(
    file: File | None = None, *, hint: Any = None, engine: str | None = None, explain: bool = False, time_limit: float | None = None, **arrays: Any
) -> Answer:
    """Solves a problem exactly, or proves that it has no solution.

    The problem is a file, or arrays under the names of one form, such as P, q, G, h or M, q. A float means its exact value, and an entry
    may also be an int, a Fraction or a string such as "0.1". The keywords form, symmetrize, format, numbers, friction and call are the
    tool's options for reading it. `hint` is a floating-point solution to start from.
    """
    hint_word, given = (None, "") if hint is None else _reply_input(hint)
    options = _tool.flags({"hint": hint_word, "engine": engine, "explain": bool(explain), "time_limit": time_limit})
    line, printed = _run("solve", file, arrays, options, given)
    return Answer(*printed, **answer_fields(line))


def diagnose(file: File | None = None, *, time_limit: float | None = None, **arrays: Any) -> Diagnosis:
    """Says which constraints conflict and by how much, why there is no solution, or whether the solution is unique. See `solve`."""
    line, printed = _run("diagnose", file, arrays, _tool.flags({"time_limit": time_limit}))
    return Diagnosis(*printed, **diagnosis_fields(line))


def grade(
    reply: Any,
    /,
    file: File | None = None,
    *,
    tolerance: float | Fraction | None = None,
    strict: bool = False,
    allow: str | Sequence[str] | None = None,
    promise: str | Sequence[str] | None = None,
    time_limit: float | None = None,
    **arrays: Any,
) -> Grade:
    """Judges a floating-point solver's reply to a problem, which is given as to `solve`.

    The reply is a vector, a status such as "infeasible", None for a solver that gave up, a `Reply` or a dict with its fields, a file,
    or the result of SciPy's linprog, cvxopt, OSQP or qpsolvers.
    """
    reply_word, given = _reply_input(reply)
    options = _tool.flags({"tolerance": tolerance, "strict": bool(strict), "allow": allow, "promise": promise, "time_limit": time_limit})
    line, printed = _run("grade", file, arrays, [reply_word, *options], given)
    return Grade(*printed, **grade_fields(line))


def problem_json(arrays: Mapping[str, Any]) -> str:
    """The text of a problem file."""
    parts = {}
    for name, array in arrays.items():
        try:
            parts[name] = encoded(array, exact)
        except (TypeError, RecursionError) as error:
            raise LinealError(f"{name} is not an array of real numbers: {error}") from None
    return json.dumps(parts)


def _reply_input(reply: Any) -> tuple[str, str]:
    """The reply's word on the command line, and the tool's standard input."""
    if isinstance(reply, os.PathLike) or (isinstance(reply, str) and os.path.isfile(reply)):
        return os.path.abspath(reply), ""
    try:
        return "-", reply if isinstance(reply, str) else json.dumps(reply_json(reply))
    except (TypeError, ValueError, ArithmeticError) as error:
        raise LinealError(f"the reply cannot be read: {error}") from None


def _run(command: str, file: File | None, keywords: Mapping[str, Any], words: list[str], given: str = "") -> tuple[Any, tuple[str, str]]:
    """The tool's line of JSON, parsed, and the text and the line of a `Printed`."""
    arrays = {name: value for name, value in keywords.items() if name not in _READING}
    words = [*words, *_tool.flags({name: keywords.get(name) for name in _READING}), "--json", "--with-text"]
    if file is not None:
        path = _tool.path_word(file)
        if arrays:
            raise LinealError(f"give a file or arrays, and not both: {', '.join(arrays)} is no option of {command}")
        output = _tool.run([command, path, *words], given)
    elif arrays:
        with tempfile.TemporaryDirectory(prefix="lineal-") as folder:
            with open(os.path.join(folder, "problem"), "w", encoding="ascii") as saved:
                saved.write(problem_json(arrays))
            output = _tool.run([command, "problem", *words], given, folder)
    else:
        raise LinealError("give a problem: a file, or arrays as keywords such as P= and q=")

    line = json.loads(output.checked().only_line())
    text = line.pop("text")
    text = "reply" + text[1:] if text.startswith("-: ") else text
    return line, ("\n".join([*output.remarks(), text]), json.dumps(line, ensure_ascii=False))
