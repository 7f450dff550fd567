"""Capture with the real OSQP, quadprog and qpsolvers. Debian does not package them, so each test is skipped where its library is missing."""
import numpy as np
import pytest
import scipy.sparse

import lineal

pytestmark = pytest.mark.filterwarnings("ignore::PendingDeprecationWarning", "ignore::UserWarning")

P, q = np.array([[4.0, 1.0], [1.0, 2.0]]), np.array([1.0, 1.0])
A, lower, upper = np.array([[1.0, 1.0], [1.0, 0.0], [0.0, 1.0]]), np.array([1.0, 0.0, -np.inf]), np.array([1.0, 0.7, 0.7])
TIGHT = {"eps_abs": 1e-7, "eps_rel": 1e-8, "verbose": False}


def assert_each_is_its_own_problem(calls, points):
    assert [call.verdict for call in calls] == ["agrees"] * len(points), calls
    assert np.allclose([[float(entry) for entry in call.exact_x] for call in calls], points, atol=1e-4)


def test_osqp_with_every_kind_of_update():
    osqp = pytest.importorskip("osqp")
    updates = [
        {},
        {"q": np.array([-2.0, 3.0])},
        {"l": np.array([2.0, -1.0, -1.0]), "u": np.array([2.0, 2.5, 2.5])},
        {"Px": np.array([5.0, 1.5, 9.0])},
        {"Px": np.array([-0.5]), "Px_idx": np.array([1])},
        {"Ax": np.array([1.2, 1.5, 1.1, 0.8])},
        {"Ax": np.array([3.0]), "Ax_idx": np.array([2])},
    ]
    points = []
    with lineal.capture() as calls:
        solver, mine = osqp.OSQP(), q.copy()
        solver.setup(scipy.sparse.csc_matrix(P), mine, scipy.sparse.csc_matrix(A), lower, upper, **TIGHT)
        mine[0] = 99  # OSQP has its own copy.
        for update in updates:
            if update:
                solver.update(**update)
            points.append(solver.solve().x.copy())
    assert_each_is_its_own_problem(calls, points)
    assert len({call.exact_x for call in calls}) == len(updates) and calls[0].tolerance == 1e-7


def test_osqp_is_judged_at_its_own_settings_and_by_its_own_statuses():
    osqp = pytest.importorskip("osqp")
    earlier = osqp.OSQP()
    earlier.setup(scipy.sparse.csc_matrix(P), q, scipy.sparse.csc_matrix(A), lower, upper, verbose=False)
    with lineal.capture(promise="detects-no-solution") as calls:
        solver = osqp.OSQP()
        solver.setup(P=scipy.sparse.csc_matrix(P), q=q, A=scipy.sparse.csc_matrix(A), l=lower, u=upper, verbose=False)
        assert lineal.grade(solver.solve(), P=P, q=q, A=A, l=lower, u=upper, tolerance=1e-2)
        solver.update_settings(eps_abs=1e-5, eps_rel=1e-5)
        solver.update(u=np.array([1.0, 0.1, 0.1]))
        solver.solve()
        earlier.solve()
    assert [(call.tolerance, call.fault) for call in calls] == [(1e-3, False), (1e-5, False), (None, False)]
    assert (calls[1].verdict, calls[2].why) == ("agrees", "its setup came before the capture")


def test_osqp_that_drops_an_update_in_silence_is_caught():
    osqp = pytest.importorskip("osqp", minversion="1")
    with lineal.capture() as calls:
        solver = osqp.OSQP()
        solver.setup(scipy.sparse.csc_matrix(P), q, scipy.sparse.csc_matrix(A), lower, upper, **TIGHT)
        solver.update(l=np.array([1.0, 5.0, 0.0]))
        solver.solve()
    assert calls[0].verdict == "missed-no-solution" and "an earlier update had l > u" in str(calls[0])


def test_an_update_of_osqp_with_too_few_values_is_not_guessed_at():
    osqp = pytest.importorskip("osqp")
    with lineal.capture() as calls:
        solver = osqp.OSQP()
        solver.setup(scipy.sparse.csc_matrix(P), q, scipy.sparse.csc_matrix(A), lower, upper, **TIGHT)
        solver.update(Px=np.array([50.0]))
        solver.solve()
    assert calls[0].verdict == "skipped" and "1 values in Px for 3 entries" in calls[0].why


def test_quadprog():
    quadprog = pytest.importorskip("quadprog")
    with lineal.capture(promise="detects-no-solution") as calls:
        points = [
            quadprog.solve_qp(P, q)[0],
            quadprog.solve_qp(P, q, A.T, np.array([-1.0, 0.5, -9.0]), 1)[0],
            quadprog.solve_qp(np.array([[4.0, 1.0], [-1.0, 2.0]]), q)[0],
        ]
        with pytest.raises(ValueError, match="inconsistent"):
            quadprog.solve_qp(P, q, np.array([[1.0, -1.0], [0.0, 0.0]]), np.array([1.0, 1.0]))
        with pytest.raises(ValueError, match="not positive definite"):
            quadprog.solve_qp(-P, q)
    assert_each_is_its_own_problem(calls[:3], points)
    assert [call.verdict for call in calls[3:]] == ["agrees", "skipped"]


def test_a_call_through_qpsolvers_counts_once_with_any_solver():
    qpsolvers = pytest.importorskip("qpsolvers")
    solvers = qpsolvers.available_solvers
    with lineal.capture() as calls:
        for solver in solvers:
            qpsolvers.solve_qp(P, q, A[1:], upper[1:], A[0], upper[:1], lb=np.array([0.35, -np.inf]), solver=solver)
        qpsolvers.solve_ls(A, np.ones(3), ub=np.array([0.5, 0.5]), solver="cvxopt")
        qpsolvers.quadprog_solve_qp(P, q, lb=np.array([0.5, 0.5]))
    assert [call.solver for call in calls] == [f"qpsolvers ({solver})" for solver in [*solvers, "cvxopt", "quadprog"]]

    # With highspy 1.15, qpsolvers 4.10 has HiGHS count the entries off P's diagonal twice, which is a true fault.
    assert [call for call in calls if not call and call.solver != "qpsolvers (highs)"] == []
    assert {call.exact_x[0] for call in calls} == {0.35, 0.5}


@pytest.mark.parametrize("solver", ["osqp", "cvxopt", "quadprog", "clarabel", "scs"])
def test_each_solver_behind_qpsolvers_reads_its_own_triangle(solver):
    qpsolvers = pytest.importorskip("qpsolvers")
    pytest.importorskip(solver)
    with lineal.capture() as calls:
        x = qpsolvers.solve_qp(np.array([[4.0, 1.0], [-1.0, 2.0]]), q, A, upper, solver=solver, **(TIGHT if solver == "osqp" else {}))
    assert_each_is_its_own_problem(calls, [x])


def test_scripts_are_captured_too(captured):
    for name in ("qpsolvers", "osqp", "quadprog"):
        pytest.importorskip(name)
    run = captured("script.py", """
        import numpy as np, osqp, scipy.sparse
        from qpsolvers import solve_qp
        from quadprog import solve_qp as goldfarb_idnani
        solve_qp(np.eye(2), np.ones(2), lb=np.zeros(2), solver="osqp", eps_abs=1e-9, eps_rel=0)
        goldfarb_idnani(np.eye(2), np.ones(2))
        solver = osqp.OSQP()
        solver.setup(scipy.sparse.eye(2, format="csc"), np.ones(2), None, None, None)
        solver.solve()
        """)
    assert [(call["solver"], call["tolerance"], call["verdict"]) for call in run.calls] == [
        ("qpsolvers (osqp)", 1e-9, "agrees"), ("quadprog.solve_qp", 1e-6, "agrees"), ("osqp.OSQP.solve", 1e-3, "agrees")]
