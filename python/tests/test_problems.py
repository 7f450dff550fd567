import dataclasses
import json
import pickle
import re
import subprocess
import sys
from decimal import Decimal
from fractions import Fraction

import cvxopt
import numpy as np
import pytest
import scipy.optimize
import scipy.sparse

import lineal
from lineal import _results, _tool

QP = {"P": [[2.0, 1.0], [1.0, 4.0]], "q": [-1.0, -9.0], "G": [[1.0, 2.0], [0.0, -1.0], [-1.0, 0.0]], "h": [2.0, 0.0, 0.0]}


def cvxopt_dense(array):
    return cvxopt.matrix(np.array(array))


@pytest.mark.parametrize("matrix, vector", [
    (list, tuple),
    (np.array, np.array),
    (np.asfortranarray, lambda v: np.array(v, dtype=np.float32)[:, None]),
    (lambda M: np.array(M, dtype=np.int8), lambda v: np.array(v, dtype=np.longdouble)),
    (scipy.sparse.csc_matrix, list),
    (scipy.sparse.lil_matrix, lambda v: [np.float32(entry) for entry in v]),
    (scipy.sparse.coo_array, lambda v: [np.int64(entry) for entry in v]),
    (cvxopt_dense, cvxopt_dense),
    (lambda M: cvxopt.sparse(cvxopt_dense(M)), cvxopt_dense),
])
def test_every_kind_of_array_gives_the_same_answer(matrix, vector):
    answer = lineal.solve(P=matrix(QP["P"]), q=vector(QP["q"]), G=matrix(QP["G"]), h=vector(QP["h"]))
    assert (answer.status, answer.outcome, answer.x, answer.objective) == ("solved", "optimal", (0, 1), -7)
    assert answer.multipliers == {"G[0]": Fraction(5, 2), "G[2]": Fraction(5, 2)}


def test_doubles_cross_exactly():
    random = np.random.default_rng(1)
    values = [0.1, 5e-324, sys.float_info.max, 1 / 3, *np.ldexp(random.random(50), random.integers(-1000, 1000, 50))]
    assert lineal.solve(M=np.eye(len(values)), q=-np.array(values)).x == tuple(map(Fraction, values))


def test_numbers_that_are_no_doubles_cross_exactly_too():
    values = [Fraction(-1, 3), -(2**53 + 1), "-0.1", Decimal("-1e-30"), Fraction(-1, 7**6000)]
    assert lineal.solve(M=np.eye(5), q=values).x == tuple(-Fraction(value) for value in values)


def test_a_sparse_matrix_stays_sparse():
    n = 50_000
    assert set(lineal.solve(M=3 * scipy.sparse.identity(n), q=-np.ones(n)).x) == {Fraction(1, 3)}


def test_repeated_entries_add_up_and_stay_as_they_are():
    M = scipy.sparse.coo_matrix(([1.0, 2.0], ([0, 0], [0, 0])))
    assert lineal.solve(M=M, q=[-1]).x == (Fraction(1, 3),)
    assert M.data.tolist() == [1.0, 2.0]


@pytest.mark.parametrize("arrays, x", [
    (dict(c=[-1, 1], A_ub=[[1, 1]], b_ub=[4], bounds=[(0, None), (1, np.inf)]), (3, 1)),
    (dict(P=[[2, 1], [0, 2]], q=[-3, -3], A=np.eye(2), l=[-np.inf, None], u=[5, 5]), (1, 1)),
    (dict(G=np.eye(2), a=[0, 0], C=[[1], [1]], b=[2], meq=1), (1, 1)),
    (dict(P=np.eye(2), q=[0, 0], G=None, h=None, A=np.array([1.0, 1.0]), b=np.float64(2)), (1, 1)),
    (dict(P=np.eye(2), q=[-1, -1], G=np.zeros((0, 2)), h=np.zeros(0)), (1, 1)),
    (dict(P=[[2, 0], [1, 2]], q=[-3, -3], symmetrize="lower"), (1, 1)),
    (dict(form="avi", A=[[0, 1], [-1, 0]], a=[1, 2], B=[[0, 1]], b=[0]), (-2, 1)),
    (dict(kind="qp", Q=[[1]], c=[-2]), (2,)),
])
def test_any_forms_names(arrays, x):
    assert lineal.solve(**arrays).x == x


def test_a_file_prints_as_the_tool_prints_it(repository):
    path = repository / "examples/snippet.py"
    for command, result in (("solve", lineal.solve(path)), ("diagnose", lineal.diagnose(str(path)))):
        printed = subprocess.run([_tool.executable(), command, path], capture_output=True, encoding="utf-8").stdout
        assert f"{result}\n" == f"{result!r}\n" == printed


def test_a_result_is_a_frozen_value_whose_json_the_tool_checks(repository, tmp_path):
    answer = lineal.solve(repository / "examples/paper.json")
    with pytest.raises(dataclasses.FrozenInstanceError):
        answer.status = "no-solution"
    assert {pickle.loads(pickle.dumps(answer))} == {answer}
    (tmp_path / "answer.json").write_text(answer.json, encoding="utf-8")
    assert subprocess.run([_tool.executable(), "check", repository / "examples/paper.json", "answer.json"], capture_output=True).returncode == 0


def test_an_outcome_is_no_exception():
    answer = lineal.solve(c=[-1.0], A_ub=[[-1.0]], b_ub=[0.0])
    assert (answer.status, answer.outcome, answer.x, answer.direction) == ("no-solution", "unbounded", None, (1,))


def test_a_nearby_answer_is_never_taken_for_the_solution(repository):
    saved = json.loads((repository / "tests/Cli/Saved/format-1-rounding/nearby.answer.json").read_text(encoding="utf-8"))
    fields = _results.answer_fields(saved)
    assert fields["x"] is None and fields["nearby_x"] == tuple(map(Fraction, saved["nearby"]["z"]))


def test_a_conflict_has_the_users_names():
    diagnosis = lineal.diagnose(P=np.eye(2), q=[0, 0], G=[[0, 1], [1, 1]], h=[7, -3], lb=[0, 0])
    assert (diagnosis.conflict, diagnosis.relaxation) == (("G[1]", "x[0] (lower)", "x[1] (lower)"), 1)


def test_a_diagnosis_has_the_other_solution_and_the_ray():
    diagnosis = lineal.diagnose(c=[1, 1], A_ub=[[-1, -1]], b_ub=[-1])
    assert diagnosis.unique is False and diagnosis.other != diagnosis.x and sum(diagnosis.other) == 1
    assert lineal.diagnose(c=[-2]).ray.slope < 0


@pytest.mark.parametrize("reply, verdict", [
    ([0.0, 1.0], "agrees"),
    (np.array([[0.0], [1.0]]), "agrees"),
    (cvxopt.matrix([0.0, 1.0]), "agrees"),
    ([1, 1], "wrong-solution"),
    ([np.nan, None], "wrong-solution"),
    (None, "gave-up"),
    ("primal infeasible", "false-no-solution"),
    (lineal.Reply(x=[0, 1], dual={"z": np.array([2.5, 0, 2.5])}, objective=-7), "agrees"),
    (lineal.Reply(x=[0, 1], dual={"z": [1, 0, 0]}), "wrong-solution"),
    ({"x": [0, 1], "objective": np.float64(-6)}, "wrong-solution"),
])
def test_every_kind_of_reply(reply, verdict):
    grade = lineal.grade(reply, **QP)
    assert (grade.verdict, grade.fault, bool(grade), grade.exact_x) == (verdict, verdict != "agrees", verdict == "agrees", (0, 1))


def test_a_grade_says_why_and_takes_the_judges_options():
    grade = lineal.grade([1, 1], **QP)
    assert grade.why.startswith("G[0] is broken") and "reply: wrong-solution" in str(grade) and json.loads(grade.json)["evidence"]["row"] == "G[0]"
    assert lineal.grade([0, 1.0001], strict=True, **QP).fault
    assert lineal.grade([0, 1.0001], strict=True, tolerance=1e-3, **QP)
    assert lineal.grade(None, allow=["gave-up", "fragile"], **QP)


def test_a_solvers_own_result_is_a_reply():
    assert lineal.grade(cvxopt.solvers.qp(*map(cvxopt_dense, QP.values()), options={"show_progress": False}), **QP).verdict == "agrees"
    infeasible = {"c": [1], "A_ub": [[1]], "b_ub": [-1]}
    assert lineal.grade(scipy.optimize.linprog(**infeasible), **infeasible, promise="detects-no-solution").verdict == "agrees"


def test_files_as_reply_and_hint(repository, tmp_path):
    np.save("x.npy", [0.0, 1.0])
    assert lineal.grade("x.npy", **QP)
    assert lineal.grade([0.5, 1.5], repository / "examples/snippet.py")
    assert lineal.solve(hint=tmp_path / "x.npy", **QP) == lineal.solve(hint=[0, 1], **QP)


@pytest.mark.parametrize("call, message", [
    (lambda: lineal.solve(), "^give a problem"),
    (lambda: lineal.solve([[1]]), "^a problem is a path, or arrays"),
    (lambda: lineal.solve("absent.mps"), "^absent.mps: "),
    (lambda: lineal.solve("--help"), "--help: "),
    (lambda: lineal.solve("a\0b"), "null"),
    (lambda: lineal.solve("a.mps", q=[1]), "^give a file or arrays"),
    (lambda: lineal.solve(M=[[1, 2], [3]], q=[1, 2]), "^row 1 of M has 1 entry"),
    (lambda: lineal.solve(M=np.eye(3), q=[1, 2]), "2 × 2"),
    (lambda: lineal.solve(M=[[np.nan]], q=[1]), "^in M, .*NaN"),
    (lambda: lineal.solve(M=[[1j]], q=[1]), "^M is not an array of real numbers"),
    (lambda: lineal.solve(M=np.ones((1, 1, 1)), q=[1]), "^in M"),
    (lambda: lineal.solve(M=[[1]], q=iter([1])), "^q is not an array"),
    (lambda: lineal.solve(P=[[1]], q=[1], lower_bound=[0]), "lower_bound"),
    (lambda: lineal.solve(**QP, engine="quick"), "^--engine must be one of"),
    (lambda: lineal.grade([1], **QP), "^the reply: .*1 entry"),
    (lambda: lineal.grade(object(), **QP), "^the reply cannot be read"),
    (lambda: lineal.grade({"x": [0, 1], "z": [1, 1, 1]}, **QP), "both x and z"),
    (lambda: lineal.grade(lineal.Reply(x=[0, 1], dual=[1]), **QP), "dual must be a dict"),
    (lambda: lineal.grade({"primal objective": 1}, **QP), "neither a status nor a point"),
    (lambda: lineal.grade("splendid", **QP), "splendid"),
    (lambda: lineal.grade([0, 1], tolerance=2, **QP), "^--tolerance must be"),
])
def test_bad_input_raises_one_type_with_the_tools_message(call, message):
    with pytest.raises(lineal.LinealError, match=message):
        call()


def test_a_missing_executable_is_that_error_too(monkeypatch):
    monkeypatch.setenv("LINEAL", "absent")
    with pytest.raises(lineal.LinealError, match="cannot be run"):
        lineal.solve(**QP)


def test_the_tools_warnings_point_at_the_caller():
    with pytest.warns(lineal.LinealWarning, match="^in ub, a limit of 1e20") as warned:
        lineal.solve(P=[[1]], q=[1], ub=[1e25])
    assert warned[0].filename == __file__


def test_the_version_is_the_projects(repository):
    assert f"<Version>{lineal.__version__}</Version>" in (repository / "src/Directory.Build.props").read_text(encoding="utf-8")


def test_nothing_but_the_standard_library_is_imported():
    code = "import lineal, sys; lineal.solve(M=[[1]], q=[-1]); print({'numpy', 'scipy', 'cvxopt'} & set(sys.modules))"
    assert subprocess.run([sys.executable, "-c", code], capture_output=True, text=True).stdout == "set()\n"


@pytest.mark.parametrize("page", ["README.md", "python/README.md", "docs/python.md"])
def test_the_manuals_python_runs(repository, page):
    blocks = re.findall(r"```python\n(.*?)```", (repository / page).read_text(encoding="utf-8"), re.DOTALL)
    names = {}
    for block in blocks:
        exec(block, names)
    for test in [value for name, value in names.items() if name.startswith("test_")]:
        test()
    assert names["answer"].x == (Fraction(1, 2), Fraction(3, 2))
