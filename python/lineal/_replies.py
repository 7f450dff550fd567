"""What a user may give as a solver's reply, and its JSON."""
from __future__ import annotations

import dataclasses
from collections.abc import Callable, Mapping
from typing import Any

from ._recording import results
from ._recording.arrays import double, vector
from ._recording.log import Json


@dataclasses.dataclass(frozen=True)
class Reply:
    """A solver's reply, where a vector alone does not say enough.

    status       "solved", "infeasible", "unbounded", "no-solution", "failed" or "skipped", or the solver's own name for one.
    x            The solution.
    dual         The multipliers, under the names and with the signs of the form's own solver, such as {"z": z, "y": y}.
    objective    A QP's objective at x.
    message      The solver's own words.
    """

    status: str = "solved"
    x: Any = None
    dual: Mapping[str, Any] | None = None
    objective: float | None = None
    message: str | None = None


def reply_json(reply: Any) -> Json:
    """A vector says solved, None says failed, and a string is a status. What is no reply raises TypeError or ValueError."""
    if reply is None:
        return {"status": "failed", "message": "it returned None"}
    if isinstance(reply, str):
        return {"status": reply}
    if isinstance(reply, Reply):
        return _of_fields(vars(reply))

    # The multipliers of a solver's own result belong to the rows that it was given, and those may differ from the problem's.
    read = _reader_of_a_result(reply)
    if read is not None:
        return {key: value for key, value in read(reply).items() if key not in ("dual", "objective")}
    return _of_fields(reply) if isinstance(reply, Mapping) else {"status": "solved", "x": vector(reply)}


def _reader_of_a_result(result: Any) -> Callable[[Any], Json] | None:
    if type(result).__name__ == "OptimizeResult":
        return results.of_scipy if "slack" in result else _of_scipys_minimize
    if isinstance(result, Mapping):
        return results.of_cvxopt if result.keys() >= {"status", "x", "primal objective"} else None
    if hasattr(result, "found") and hasattr(result, "z_box"):
        return results.of_qpsolvers
    return results.of_osqp if hasattr(getattr(result, "info", None), "obj_val") else None


def _of_scipys_minimize(result: Any) -> Json:
    return {"status": "solved", "x": vector(result["x"])} if result["success"] else {"status": "failed", "message": str(result["message"])}


def _of_fields(reply: Mapping[str, Any]) -> Json:
    fields: Json = {"status": "solved"} if "status" not in reply and reply.keys() & {"x", "z"} else {}
    for key, value in reply.items():
        if value is None:
            continue
        if key in ("x", "z"):
            fields[key] = vector(value)
        elif key in ("dual", "multipliers"):
            if not isinstance(value, Mapping):
                raise TypeError(f"{key} must be a dict, with the solver's own name for each list")
            fields[key] = {name: vector(values) for name, values in value.items() if values is not None}
        else:
            fields[str(key)] = double(value) if key == "objective" else str(value)
    if "x" in fields and "z" in fields:
        raise ValueError("it has both x and z, and either may be the point. Multipliers go under dual")
    if "status" not in fields:
        raise ValueError("it has neither a status nor a point x")
    return fields
