"""Capture in the real Octave, with its package optim, and in the real R, with quadprog."""
import shutil
import subprocess
from fractions import Fraction
from pathlib import Path

import pytest

import lineal
from lineal import _tool

in_octave = pytest.mark.skipif(not shutil.which("octave-cli"), reason="Octave is not installed")
in_r = pytest.mark.skipif(not shutil.which("Rscript"), reason="R is not installed")


def exact_points(run):
    return [[float(Fraction(entry)) for entry in call["answer"]["z"]] for call in run.calls if "z" in call.get("answer", {})]


def assert_behaves_the_same(interpreter, script, text):
    Path(script).write_text(text)
    plain = subprocess.run([*interpreter, script, "a b"], capture_output=True, encoding="utf-8")
    ours = subprocess.run([_tool.executable(), "capture", script, "a b"], capture_output=True, encoding="utf-8")
    assert "a b" in plain.stdout and ours.stdout.startswith(plain.stdout) and ours.stderr == plain.stderr
    return ours.stdout[len(plain.stdout):]


@in_octave
def test_octaves_qp_with_every_count_of_arguments(captured):
    run = captured("script.m", """
        clear all;
        H = [2 2; 0 2];
        x = qp([], H);
        x = qp([], H, [-3; -3]);
        x = qp([], sparse(H), [0; 0], [1 1], 4);
        x = qp([], H, [0; 0], [], [], [1; 1], [Inf; Inf]);
        [x, f] = qp([], H, [0; 0], [1 -1], 0, [], [], [6; -Inf], [1 1; 1 0], [Inf; 9], optimset("TolX", 1e-4));
        clear all;
        x = qp(0, 1, 0, 1, 5, 0, 1);
        x = qp(0, 1, -0.1);
        """)
    assert (run.status, run.verdicts) == (0, ["agrees"] * 7), run.errors
    assert exact_points(run) == [[0, 0], [1, 1], [2, 2], [1, 1], [3, 3], [0.1]]
    assert (run.calls[0]["solver"], run.calls[0]["at"], run.calls[4]["tolerance"]) == ("qp", "script.m:4", 1e-4)


@in_octave
def test_octaves_glpk(captured):
    run = captured("script.m", """
        x = glpk([1; 2], [1 1], 3);
        x = glpk([10 6 4], [1 1 1; 10 4 5; 2 2 6], [100; 600; 300], [], [], "UUF", "CCC", -1);
        x = glpk([1; 1], sparse([1 0; 0 1]), [2; -5], [-Inf; -Inf], [], "LL");
        x = glpk(1, 1, -1, 0, Inf, "U");
        x = glpk(-1, 1, 1, 0, Inf, "L", "C", 1, struct("presol", 0, "msglev", 0));
        x = glpk(-1, 2, 3, 0, Inf, "U", "I");
        """, "--promise", "detects-no-solution")
    assert run.verdicts == ["agrees"] * 5 + ["skipped"], run.errors
    assert exact_points(run) == [[3, 0], [100 / 3, 200 / 3, 0], [2, -5]]


@in_octave
def test_the_package_optim_counts_each_call_once(captured):
    run = captured("script.m", """
        assert(exist("quadprog"), 0);
        pkg load optim
        [x, f, flag, output, lambda] = quadprog(eye(2), [0; 0], [-1 -1], -2, [1 -1], 1);
        x = linprog([1; 2], [-1 -1], -2, [], [], [0; 0], []);
        pkg unload optim
        assert(exist("quadprog"), 0);
        """)
    assert (run.status, [call["solver"] for call in run.calls], exact_points(run)) == (0, ["quadprog", "linprog"], [[1.5, 0.5], [2, 0]]), run.errors


@in_octave
def test_a_wrong_solver_in_octave_is_caught_though_the_script_dies(captured):
    Path("mine").mkdir()
    Path("mine/linprog.m").write_text("function x = linprog(f, varargin)\n  x = ones(size(f));\nend\n")
    run = captured("script.m", 'addpath("mine"); linprog([1; 1], -eye(2), [0; 0]); error("boom");')
    assert (run.status, run.verdicts) == (1, ["wrong-solution"]) and "boom" in run.errors
    assert lineal.solve(run.calls[0]["file"]).x == (0, 0)


@in_octave
def test_an_octave_script_behaves_as_it_does_without_us():
    summary = assert_behaves_the_same(["octave-cli", "--quiet", "--no-history"], "script.m", """
        disp(argv(){end});
        qp([], eye(2), [1; 2])
        [x, f, info, lambda] = qp([], eye(2), [1; 2], [1 1], 1)
        optimset("qp")
        try, qp([], [1 2]); catch failure, disp(failure.message); end
        try, glpk(1); catch failure, disp(failure.identifier); end
        try, qp([], {1}); catch failure, disp(failure.message); end
        disp(lastwarn());
        who
        """)
    assert "5 solver calls: no fault" in summary


@in_r
def test_rs_quadprog(captured):
    run = captured("script.R", """
        D <- matrix(c(2, 77, 1, 2), 2)
        quadprog::solve.QP(D, c(3, 3), diag(2))
        library(quadprog)
        solve.QP(Amat = cbind(c(1, 1), c(1, 0)), Dmat = diag(2), dvec = c(0, 0), bvec = c(-4, -9), meq = 1)
        solve.QP(matrix(1), 0.1, matrix(1), 0)
        try(solve.QP(diag(2), c(0, 0), cbind(c(1, 0), c(-1, 0)), c(1, 1)))
        solve.QP(diag(2), c(0, 0), diag(2), factorized = TRUE)
        solve.QP.compact(diag(2), c(0, 0), matrix(1), matrix(c(1, 1)), 0)
        try(solve.QP(-diag(2), c(0, 0), diag(2)))
        """, "--promise", "detects-no-solution")
    assert (run.status, run.verdicts) == (0, ["agrees"] * 4 + ["skipped"] * 3), run.errors
    assert exact_points(run) == [[1, 1], [-2, -2], [0.1]]


@in_r
def test_an_r_script_behaves_as_it_does_without_us():
    Path(".Rprofile").write_text('cat("its own profile\\n")\n')
    summary = assert_behaves_the_same(["Rscript"], "script.R", """
        print(commandArgs(trailingOnly = TRUE))
        library(quadprog)
        print(ls(all.names = TRUE))
        print(args(solve.QP))
        print(solve.QP({ cat("once\\n"); diag(2) }, c(1, 2), diag(2)))
        print(tryCatch(solve.QP(diag(2), c(1, 2, 3), diag(2)), error = function(error) error))
        print(tryCatch(solve.QP(diag(2), stop("in an argument"), diag(2)), error = conditionMessage))
        solve.QP(diag(2), c(0, 0), cbind(c(1, 0), c(-1, 0)), c(1, 1))
        """)
    assert "3 solver calls: no fault" in summary and "the script ended with status 1" in summary
