import ctypes
import html
import itertools
import os
import signal
import subprocess
import sys
import time
from pathlib import Path

import numpy as np
import pytest
import scipy.optimize

import lineal
from lineal._adapter import FORMS

needs_fork = pytest.mark.skipif(not hasattr(os, "fork"), reason="only a fork can be ended")
EASY = {"form": "lcp", "family": "positive-definite", "size": 3, "cases": 40}


def by_enumeration(M, q):
    """Right on every positive definite LCP."""
    for basis in map(np.array, itertools.product([False, True], repeat=len(q))):
        z = np.zeros(len(q))
        z[basis] = np.linalg.solve(M[np.ix_(basis, basis)], -q[basis])
        if min(z) >= -1e-9 and min(M @ z + q) >= -1e-9:
            return z


@pytest.mark.parametrize("isolate", [pytest.param(True, marks=needs_fork), False])
def test_a_right_closure_passes_and_leaves_no_file(isolate):
    scale = 2.0
    report = lineal.crosscheck(lambda M, q: by_enumeration(scale * M, scale * q), isolate=isolate, **EASY)
    report.assert_passed()
    assert report and (report.cases, report.verdicts["agrees"], report.findings, os.listdir()) == (40, 40, (), [])


def test_a_failure_shows_the_shrunk_problem_which_can_be_run_again():
    def wrong(M, q):
        return np.maximum(-q, 0)

    report = lineal.crosscheck(wrong, **EASY)
    finding = report.findings[0]
    with pytest.raises(AssertionError) as failure:
        report.assert_passed()
    assert not report and str(finding) in str(failure.value) and '"M": [' in str(finding) and "replay" not in str(finding)
    assert (finding.verdict, finding.fault, finding.variables, finding.file) == ("wrong-solution", True, 1, None)
    assert lineal.grade(wrong(**finding.arrays), **finding.arrays).why is not None
    assert not lineal.crosscheck(wrong, finding, form="lcp")
    assert lineal.crosscheck(by_enumeration, finding, finding.arrays, form="lcp").cases == 2


def test_the_page_shows_in_a_notebook_and_keeps_a_message_as_text():
    report = lineal.crosscheck(lambda M, q: lineal.Reply("failed", message='"><script>'), **EASY)
    assert "&lt;script&gt;" in report.html and html.escape(report.html) in report._repr_html_() and "<script>" not in report._repr_html_()


def test_findings_are_saved_and_become_a_baseline():
    def wrong(M, q):
        return 2 * by_enumeration(M, q)

    first = lineal.crosscheck(wrong, out=Path("known"), **EASY)
    assert "wrong" in (Path(first.findings[0].file).parent / "finding.md").read_text(encoding="utf-8")
    assert first.html == Path("known/report.html").read_text(encoding="utf-8")
    assert not first and lineal.crosscheck(wrong, baseline="known", **EASY)


@pytest.mark.parametrize("isolate", [pytest.param(True, marks=needs_fork), False])
def test_an_exception_is_a_crash_with_its_message(isolate):
    def fragile(M, q):
        return by_enumeration(M, q) if len(q) < 3 else {}["pivot"]

    (finding,) = lineal.crosscheck(fragile, isolate=isolate, shrink_budget=20, **EASY).findings
    assert (finding.verdict, finding.cause, finding.variables) == ("crashed", "KeyError: 'pivot'", 3)


@needs_fork
@pytest.mark.parametrize("misbehave, verdict, cause", [
    (lambda: ctypes.string_at(0), "crashed", "139"),
    (lambda: os._exit(7), "crashed", "7"),
    (lambda: subprocess.run(["sleep", "600"]), "timed-out", ""),
    (lambda: sum(itertools.repeat(0)), "timed-out", ""),
])
def test_a_solver_that_dies_or_hangs_takes_nothing_with_it(misbehave, verdict, cause, processes_here, eventually):
    def solver(M, q):
        print("chatter", end="")
        return misbehave() if len(q) == 3 else by_enumeration(M, q)

    (finding,) = lineal.crosscheck(solver, {"M": [[1]], "q": [1]}, {"M": np.eye(3), "q": [1, 2, 3]}, form="lcp", timeout=0.3, shrink_budget=3).findings
    assert finding.verdict == verdict and cause in str(finding)
    eventually(lambda: not processes_here())


@pytest.mark.parametrize("call", ["crosscheck(lambda M, q: hang(), form='lcp', timeout=600)", "solve(M=M, q=-M[0] - 1, time_limit=600)"])
@pytest.mark.parametrize("send", ["killpg", "kill"])
def test_ctrl_c_leaves_no_process(call, send, processes_here, eventually, as_from_a_terminal):
    code = f"""if True:
        import lineal, numpy, time
        M = numpy.random.default_rng(1).integers(-9, 9, (80, 80))
        def hang():
            open("hangs", "w").close()
            time.sleep(600)
        lineal.{call}"""
    with subprocess.Popen([sys.executable, "-c", code], stderr=subprocess.PIPE, **as_from_a_terminal) as program:
        eventually(lambda: os.path.exists("hangs") if "hang" in call else len(processes_here()) > 1)
        time.sleep(0.2)
        getattr(os, send)(program.pid, signal.SIGINT)
        assert "KeyboardInterrupt" in program.stderr.read()
    eventually(lambda: not processes_here())


@pytest.mark.parametrize("form", FORMS)
def test_each_form_gives_the_arrays_that_solve_takes_under_the_same_names(form):
    def exact(**arrays):
        answer = lineal.solve(form=form, **arrays)
        return answer.x or "no-solution"

    shapes = {"ode": {"kind": "friction"}, "lcp": {"size": 3}}.get(form, {"shapes": "ranges", "size": 3})
    report = lineal.crosscheck(exact, form=form, cases=25, **shapes)
    assert report.verdicts["agrees"] == 25, report


def test_a_real_solver_goes_in_as_it_is():
    report = lineal.crosscheck(scipy.optimize.linprog, form="scipy", cases=50, size=3)
    assert report.verdicts["agrees"] >= 45, report


def test_a_function_that_raises_on_every_lp_still_works():
    problems = [{"P": np.zeros((1, 1)), "q": [0]}, {"P": np.eye(1), "q": [1]}]
    report = lineal.crosscheck(lambda P, q, G, h, lb: np.linalg.solve(P, -q), *problems, form="qpsolvers", shrink_budget=0)
    assert (report.verdicts["agrees"], [finding.cause for finding in report.findings]) == (1, ["LinAlgError: Singular matrix"])


def test_other_names_go_by_position_and_lists_on_request():
    def solver(matrix, vector, tolerance=1e-9):
        assert type(matrix) is list and type(vector[0]) is float and tolerance == 1e-9
        return by_enumeration(np.array(matrix), np.array(vector))

    assert lineal.crosscheck(solver, as_lists=True, **EASY)
    assert lineal.crosscheck(lambda q, M: by_enumeration(M, q), **EASY)


def test_a_problem_with_a_part_that_the_function_lacks_is_skipped_and_never_a_fault():
    report = lineal.crosscheck(lambda P, q, G, h: lineal.solve(P=P, q=q, G=G, h=h).x or "no-solution", form="qpsolvers", cases=40, size=3)
    assert report.findings == () and 0 < report.verdicts["skipped"] < 40


def test_a_sequence_reaches_a_function_that_keeps_state():
    held = {}

    def stale(M, q, update):
        held["M"] = M if update is None else held["M"]
        return by_enumeration(held["M"], q)

    assert "update M" in str(lineal.crosscheck(stale, sequences=True, **EASY))


@pytest.mark.parametrize("function, options, message", [
    (by_enumeration, {"form": "lp"}, "form must be one of lcp"),
    ([1], {"form": "lcp"}, "must be a function"),
    (lambda P, q, G, h: q, {"form": "lcp"}, r"takes \(P, q, G, h\), and the form lcp gives \(M, q\)"),
    (lambda H, q, A, b: q, {"form": "qpsolvers"}, "the form qpsolvers gives"),
    (by_enumeration, {"form": "lcp", "cases": 0}, "--cases must be"),
    (by_enumeration, {"form": "lcp", "casse": 5}, "--casse"),
    (lambda M, q: undefined_name, {"form": "lcp"}, "(?s)does not work: NameError.*Traceback"),  # noqa: F821
    pytest.param(lambda M, q: time.sleep(600), {"form": "lcp", "timeout": 0.1, "start_timeout": 0.1}, "does not return", marks=needs_fork),
    (by_enumeration, {"form": "lcp", "out": True}, "out must be the path"),
    (lambda M, q: object(), {"form": "lcp"}, "does not work"),
])
def test_bad_usage_is_an_error_and_no_finding(function, options, message):
    with pytest.raises(lineal.LinealError, match=message):
        lineal.crosscheck(function, **options)
