"""lineal::dump, compiled as C++11 with the real Eigen, and read back by the tool."""
import os
import shutil
import subprocess
from fractions import Fraction
from pathlib import Path

import pytest

import lineal

EIGEN = Path("/usr/include/eigen3")

PROGRAM = """
#include <Eigen/Dense>
#include <Eigen/Sparse>
#include "lineal.hpp"

struct DecimalComma : std::numpunct<char> {
    char do_decimal_point() const override { return ','; }
};

int main() {
    std::locale::global(std::locale(std::locale::classic(), new DecimalComma));
    const float A[] = {2, 99, 99, 99, 0.5f, 1, 99, 99}, b[] = {0.1f, -9}, lo[] = {0, -0.5f}, hi[] = {HUGE_VALF, 0.5f};
    const int findex[] = {-1, 0};
    lineal::dump("step.json", 2, 4, A, b, lo, hi, findex);
    lineal::dump("box.json", 2, 4, A, b, lo, hi);

    Eigen::Matrix2d G;
    G << 1, 2, 0, 1;
    const Eigen::SparseMatrix<double> P = Eigen::MatrixXd::Identity(2, 2).sparseView();
    lineal::dump("qp.json", "M", lineal::Matrix{{7}}, "q", lineal::Vector{7});
    lineal::dump("qp.json", "P", P, "q", -Eigen::Vector2d(0.1, 3), "G", G.transpose(), "h", std::vector<double>{lineal::infinity, 1}, "lb", lo);
    try {
        lineal::dump("absent/qp.json", "M", P, "q", b);
    } catch (const std::runtime_error&) {
        return 0;
    }
    return 1;
}
"""


@pytest.mark.skipif(not (shutil.which("g++") and EIGEN.exists()), reason="g++ or Eigen is not installed")
def test_every_kind_of_array_is_saved_exactly(repository):
    Path("dump.cpp").write_text(PROGRAM)
    subprocess.run(["g++", "-std=c++11", "-Wall", "-Wextra", "-Werror", "-isystem", EIGEN, "-I", repository / "adapters", "dump.cpp"], check=True)
    subprocess.run(["./a.out"], check=True)

    b = Fraction(13421773, 2**27)
    assert lineal.solve("step.json").x == (b * 4 / 7, -b * 2 / 7)
    assert lineal.solve("box.json").x == ((b + Fraction(1, 4)) / 2, -0.5)
    assert lineal.solve("qp.json") == lineal.solve(P=[[1, 0], [0, 1]], q=[-0.1, -3], G=[[1, 0], [2, 1]], h=[None, 1], lb=[0, -0.5])
    assert sorted(os.listdir()) == ["a.out", "box.json", "dump.cpp", "qp.json", "step.json"]
