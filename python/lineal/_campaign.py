"""A campaign on a Python function, and its report."""
from __future__ import annotations

import contextlib
import html
import json
import os
import subprocess
import tempfile
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from . import _tool
from ._adapter import Adapter
from ._host import CAN_FORK, Host
from ._problems import problem_json
from ._results import Grade, Printed, grade_fields
from ._tool import File, LinealError

_NO_REPLY = (
    "the function does not return, even on a trivial problem. If its first call is only slow, give a larger start_timeout. "
    "If it uses a library that does not survive a fork, give isolate=False"
)


@dataclass(frozen=True, repr=False)
class Finding(Grade):
    """One kind of fault, with the grade of the smallest problem that shows it.

    cause         The condition that the replies break, or the solver's message.
    count         The number of cases that had it.
    variables     The size of the shrunk problem.
    conditioning  "well" or "ill".
    arrays        The shrunk problem, as the function gets it, by the names of the form.
    file          Its problem.json, if the campaign had `out`.
    """

    cause: str
    count: int
    variables: int
    conditioning: str
    arrays: Mapping[str, Any] = field(compare=False)
    file: str | None


@dataclass(frozen=True, repr=False)
class Report(Printed):
    """What a campaign found. It is true if it passed, and in a notebook it shows as the report's page.

    passed        Whether the tool's exit status is 0: no fault counts, and no verdict is undecided.
    cases         The number of cases that ran.
    verdicts      The number of cases with each verdict.
    findings      The faults, with the well-conditioned ones first.
    html          The page.
    """

    passed: bool
    cases: int
    verdicts: Mapping[str, int] = field(hash=False)
    findings: tuple[Finding, ...]
    html: str = field(compare=False)

    def __bool__(self) -> bool:
        return self.passed

    def assert_passed(self) -> None:
        """Fails a test unless the campaign passed, with the shrunk problems as its message."""
        __tracebackhide__ = True
        if not self.passed:
            raise AssertionError(self.text)

    def _repr_html_(self) -> str:
        # A frame keeps the page's styles and the notebook's apart.
        return f'<iframe sandbox srcdoc="{html.escape(self.html)}" title="Lineal report" style="width: 100%; height: 40em; border: 0"></iframe>'


def crosscheck(
    function: Callable[..., Any],
    *problems: File | Mapping[str, Any] | Finding,
    form: str,
    out: File | None = None,
    isolate: bool = CAN_FORK,
    as_lists: bool = False,
    **options: Any,
) -> Report:
    """Runs a solver on generated problems, or on the ones given, judges each reply exactly, and shrinks what it gets wrong.

    The function takes the arrays of the form, such as (M, q) for "lcp" or (P, q, G, h, A, b, lb, ub) for "qpsolvers". They are NumPy's
    if that is installed, unless `as_lists` is set. It returns any reply that `grade` takes, and an exception is a crash.

    Other keywords are the options of `lineal crosscheck`, such as cases=500, data="mixed" or allow=["fragile"]. Findings are saved
    only if `out` names a folder. With `isolate`, the function runs in a fork of this process. Without it, no time-out can end a call.
    """
    if isolate and not CAN_FORK:
        raise LinealError("this system cannot fork, so the function cannot be isolated")
    adapter = Adapter(function, form, as_lists)
    with tempfile.TemporaryDirectory(prefix="lineal-") as name:
        folder = Path(name)
        usual: dict[str, Any] = {
            "language": "python",
            "solver_name": getattr(function, "__name__", type(function).__name__),

            # The relay is idle while the function loads its libraries, and the tool would not wait long for an idle command.
            "start_timeout": 10,
            "timeout": None if isolate else 1e6,
        }
        settings: dict[str, Any] = {**usual, **options, "form": form, **_tool.saving(out)}
        if out is None and settings.get("html") is None:
            settings["html"] = folder / "report.html"
        files = [_file_of(problem, folder / f"problem-{k}.json") for k, problem in enumerate(problems, 1)]
        output = _run(Host(adapter, isolate), [*files, *_tool.flags(settings)], folder)
        if output.status == _tool.BAD_INPUT and "did not reply to a trivial problem" in output.errors:
            raise LinealError(_NO_REPLY)
        line = json.loads(output.checked(stacklevel=3).only_line())
        page = Path(line.pop("page")).read_text(encoding="utf-8")

    findings = tuple(_finding(fields, line, adapter) for fields in line["findings"])
    text = line.pop("text")
    return Report(text, json.dumps(line, ensure_ascii=False), output.status == _tool.PASSED, line["cases"], line["verdicts"], findings, page)


def _file_of(problem: File | Mapping[str, Any] | Finding, place: Path) -> str:
    if isinstance(problem, Finding):
        place.write_text(json.dumps(json.loads(problem.json)["problem"]), encoding="ascii")
    elif isinstance(problem, Mapping):
        place.write_text(problem_json(problem), encoding="ascii")
    else:
        return _tool.path_word(problem)
    return os.fspath(place)


def _run(host: Host, words: list[str], folder: Path) -> _tool.Output:
    """The tool prints to files, so that it never waits for this process to read while this process runs the function."""
    command = ["crosscheck", *words, "--solver", host.command, "--relay", "--json", "--with-text"]
    with contextlib.closing(host), open(folder / "output", "wb") as printed, open(folder / "errors", "wb") as errors:
        with _tool.started(command, stdin=subprocess.DEVNULL, stdout=printed, stderr=errors, env=host.environment) as process:
            host.serve_while_running(process)
    return _tool.output(process, (folder / "output").read_bytes(), (folder / "errors").read_bytes())


def _finding(fields: dict[str, Any], report: Mapping[str, Any], adapter: Adapter) -> Finding:
    text = fields.pop("text")
    grade = grade_fields({"fault": fields["verdict"] in report["faults"], **fields})
    own = {key: fields[key] for key in ("cause", "count", "variables", "conditioning", "file")}
    return Finding(text, json.dumps(fields, ensure_ascii=False), **grade, **own, arrays=adapter.arguments(_request(fields["problem"], adapter.form)))


def _request(problem: Mapping[str, Any], form: str) -> Any:
    """A finding lists its requests where the problem alone does not say what the solver got."""
    if "requests" in problem:
        return problem["requests"][-1]
    converted = _tool.run(["convert", "-", f"--to={form}"], json.dumps(problem))
    if converted.status != _tool.PASSED:
        raise LinealError(converted.errors.strip())
    return json.loads("".join(converted.lines))
