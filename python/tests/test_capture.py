"""Capture in Python, with the real SciPy and cvxopt."""
import inspect
import os
import signal
import subprocess
import sys
import textwrap
from pathlib import Path

import cvxopt
import numpy as np
import pytest
from scipy.optimize import linprog

import lineal
from lineal import _tool

# SciPy's linprog as the script sees it, over a HiGHS whose x is off by one.
PLANTED = """
    import scipy.optimize._linprog as inner
    from scipy.optimize import linprog
    right = inner._linprog_highs
    def wrong(*args, **keywords):
        result = right(*args, **keywords)
        result["x"] = result["x"] + 1
        return result
"""


def test_each_call_gets_a_line_in_order(captured):
    run = captured("script.py", """
        import numpy as np, scipy.sparse
        from scipy.optimize import linprog, milp
        from cvxopt import glpk, matrix, solvers, spmatrix
        print("the script's own output")
        linprog([-1, -2], scipy.sparse.csr_matrix([[1.0, 1.0]]), [4], bounds=[(0, None), (np.nan, 3)])
        linprog([1], A_ub=[[1]], b_ub=[-1])
        linprog([-1], method="highs-ds")
        linprog([-1], bounds=(0, 1.5), integrality=1)
        milp([1])
        solvers.options["show_progress"] = False
        solvers.qp(matrix([[2.0, 1.0], [99.0, 2.0]]), matrix([1.0, -4.0]), spmatrix(-1.0, [0, 1], [0, 1]), matrix([0.0, 0.0]))
        solvers.lp(matrix([1.0]), matrix([-1.0]), matrix([-2.0]))
        solvers.lp(matrix([1.0]), matrix([-1.0, 1.0]), matrix([-2.0, 1.0]))
        glpk.lp(matrix([1.0]), matrix([-1.0]), matrix([-2.0]))
        linprog([-2, -1], scipy.sparse.coo_matrix((np.ones(3, bool), ([0, 0, 0], [0, 0, 1]))), [4])
        solvers.socp(matrix([1.0]), Gq=[matrix([0.0, 1.0])], hq=[matrix([1.0, 0.0])])
        """)
    assert run.verdicts == ["agrees"] * 3 + ["skipped"] * 2 + ["agrees"] * 5 + ["skipped"], run.errors
    assert [(call["call"], call["solver"], call["at"]) for call in run.calls[:6:5]] == [
        (1, "scipy.optimize.linprog", "script.py:6"), (6, "cvxopt.solvers.qp", "script.py:12")]
    assert "the script's own output" in run.errors and "2 skipped: it is a call for integer variables" in run.errors
    assert (run.status, os.listdir()) == (0, ["script.py"])


def test_a_wrong_reply_is_saved_for_the_other_commands_and_never_overwritten(captured):
    script = PLANTED + """
    linprog([1, 1], [[-1, -2]], [-0.1])
    inner._linprog_highs = wrong
    linprog([1, 1], [[-1, -2]], [-0.1])
    """
    first, second = captured("script.py", script), captured("script.py", script)
    assert (first.status, first.verdicts, first.calls[0]["file"]) == (1, ["agrees", "wrong-solution"], None)
    problem = Path(first.calls[1]["file"])
    assert Path(second.calls[1]["file"]).parent.name == problem.parent.name + "-2"
    assert lineal.grade(problem.with_name("reply.json"), problem).why == first.calls[1]["why"]
    assert lineal.diagnose(problem).x == (0, 0.05)
    assert lineal.crosscheck(linprog, problem, form="scipy").verdicts["agrees"] == 1


def test_the_solvers_own_tolerance_is_used_unless_one_is_given(captured):
    script = """
        from cvxopt import matrix, solvers
        data = [matrix(part) for part in ([[1.0, 0.0], [0.0, 1.0]], [1.0, -0.01], [[-1.0, 0.0], [0.0, -1.0]], [0.0, 0.0])]
        solvers.qp(*data, options={"abstol": 1e-2, "reltol": 1e-2, "feastol": 1e-2})
        solvers.qp(*data)
        """
    own, given = captured("script.py", script), captured("script.py", script, "--tolerance", "1e-9")
    assert (own.status, [call["tolerance"] for call in own.calls]) == (0, [1e-2, 1e-6])
    assert (given.status, given.calls[0]["tolerance"]) == (1, 1e-9)


def test_the_script_behaves_as_it_does_without_us(tmp_path, monkeypatch):
    (tmp_path / "own").mkdir()
    (tmp_path / "own/sitecustomize.py").write_text("print('its own sitecustomize')")
    monkeypatch.setenv("PYTHONPATH", str(tmp_path / "own"))
    Path("script.py").write_text(textwrap.dedent("""
        import inspect, pickle, sys
        print(__name__, sys.argv, sys.path, input(), "numpy" in sys.modules)
        import numpy as np, scipy.optimize, scipy.sparse
        from scipy.optimize import linprog
        A = scipy.sparse.coo_matrix(([1.0, 1.0, 1.0], ([0, 0, 0], [0, 0, 1])))
        result = linprog(np.array([-1.0, -1.0]), A, [4.0])
        print(result.x, type(result), A.data, inspect.signature(linprog), linprog.__doc__, pickle.loads(pickle.dumps(linprog)) is linprog)
        linprog([1], method="simplex")
        linprog([1], options={"unknown": 1})
        print(type(scipy.optimize.__loader__), type(scipy.optimize.__spec__.loader))
        for arguments in ({"c": [1, np.nan]}, {"c": [1], "A_ub": object()}, {"c": iter([1])}, {"cost": [1]}, {}):
            try:
                linprog(**arguments)
            except Exception as error:
                print(repr(error), error.__context__ is None)
        """))
    plain = subprocess.run([sys.executable, "script.py", "a b", "--json"], input="typed", capture_output=True, encoding="utf-8")
    command = [_tool.executable(), "capture", "script.py", "--interpreter", sys.executable, "--", "a b", "--json"]
    ours = subprocess.run(command, input="typed", capture_output=True, encoding="utf-8")
    assert plain.returncode == 0 and "its own sitecustomize" in plain.stdout
    assert ours.stdout.startswith(plain.stdout + "8 solver calls: no fault") and ours.stderr == plain.stderr


@pytest.mark.parametrize("death", ["raise RuntimeError('boom')", "os._exit(5)", "os.abort()"])
def test_the_calls_of_a_script_that_dies_are_graded(captured, death):
    run = captured("script.py", f"import os\nfrom scipy.optimize import linprog\nlinprog([1])\n{death}\n")
    assert (run.status, run.verdicts) == (3, ["agrees"]) and "the script ended with status" in run.errors


@pytest.mark.skipif(os.name == "nt", reason="ctypes turns a bad address into an exception there")
@pytest.mark.parametrize("death, verdict", [("ctypes.string_at(0)", "crashed"), ("os.kill(os.getpid(), 9)", "skipped")])
def test_a_call_that_never_returns_is_saved_and_is_a_fault_only_if_it_crashed(captured, death, verdict):
    run = captured("script.py", PLANTED + f"""
    import ctypes, os
    inner._linprog_highs = lambda *args, **keywords: {death}
    linprog([1, 2])
    """)
    assert run.verdicts == [verdict] and lineal.solve(run.calls[0]["file"]).x == (0, 0)


def test_a_folder_that_cannot_be_written_does_not_end_the_script(captured):
    Path("file").touch()
    run = captured("script.py", PLANTED + """
    inner._linprog_highs = wrong
    linprog([1])
    linprog([2])
    """, "--out", "file")
    assert (run.status, run.verdicts) == (1, ["wrong-solution"] * 2) and "could not be saved" in run.errors


def test_a_script_without_calls_hears_which_are_known(captured):
    run = captured("script.py", "print(1)")
    assert (run.status, run.calls) == (3, []) and "scipy.optimize.linprog" in run.errors and "solve.QP" in run.errors


def test_threads_and_child_processes_are_recorded(captured):
    run = captured("script.py", """
        import multiprocessing
        from concurrent.futures import ThreadPoolExecutor
        from scipy.optimize import linprog
        if __name__ == "__main__":
            costs = [[k, 1] for k in range(20)]
            with multiprocessing.get_context("spawn").Pool(2) as pool:
                pool.map(linprog, costs)
            list(ThreadPoolExecutor(4).map(linprog, costs))
        """)
    assert run.verdicts == ["agrees"] * 40


def test_ctrl_c_ends_the_script_and_saves_the_problem_on_which_it_hangs(processes_here, eventually, as_from_a_terminal):
    Path("script.py").write_text(textwrap.dedent(PLANTED + """
    import signal, time
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    inner._linprog_highs = lambda *args, **keywords: (open("hangs", "w").close(), time.sleep(600))
    linprog([1, 2])
    """))
    command = [_tool.executable(), "capture", "script.py", "--interpreter", sys.executable]
    with subprocess.Popen(command, stdout=subprocess.PIPE, **as_from_a_terminal) as tool:
        eventually(lambda: os.path.exists("hangs"))
        os.killpg(tool.pid, signal.SIGINT)
        assert "the script ended before the solver returned" in tool.stdout.read()
    assert (tool.returncode, os.listdir("lineal-findings"), processes_here()) == (130, ["skipped-call-1"], [])


def test_a_block_sees_a_function_that_was_imported_before_it_and_restores_it():
    from scipy.optimize import linprog as local_name
    before = (local_name.__code__, dict(vars(local_name)), inspect.signature(local_name), list(sys.meta_path))
    with lineal.capture() as calls:
        result = local_name([-1, -2], [[1, 1]], [4])
        cvxopt.solvers.lp(cvxopt.matrix([1.0]), cvxopt.matrix([-1.0]), cvxopt.matrix([-2.0]), options={"show_progress": False})
    local_name([1])
    calls.assert_passed()
    assert [(call.solver, call.verdict) for call in calls] == [("scipy.optimize.linprog", "agrees"), ("cvxopt.solvers.lp", "agrees")]
    assert calls[0].exact_x == tuple(result.x) and calls[-1:] == [calls[1]] and str(calls).startswith("2 solver calls: no fault")
    assert before == (local_name.__code__, vars(local_name), inspect.signature(local_name), sys.meta_path)


def test_a_block_that_raises_is_graded_and_its_faults_are_saved():
    with pytest.raises(ZeroDivisionError), lineal.capture(out="found") as calls:
        linprog([-1, -2, -3], [[1, 1, 2], [3, 1, 1]], [4, 5], options={"maxiter": 1, "presolve": False})
        1 / 0
    with pytest.raises(AssertionError, match="gave-up"):
        calls.assert_passed()
    assert calls[0].fault and Path(calls[0].file).resolve() == Path("found/gave-up-call-1/problem.json").resolve()


def test_a_block_without_calls_does_not_pass():
    with lineal.capture() as calls:
        np.ones(1)
    assert len(calls) == 0 and not calls.passed


def test_misuse_of_a_block_is_an_error():
    with pytest.raises(lineal.LinealError, match="--tolerance must be"), lineal.capture(tolerance=3):
        pytest.fail("the block must not run")
    with lineal.capture() as calls:
        with pytest.raises(lineal.LinealError, match="when the with block ends"):
            len(calls)
        with pytest.raises(lineal.LinealError, match="another capture"), lineal.capture():
            pytest.fail("the block must not run")
