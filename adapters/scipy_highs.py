#!/usr/bin/python3
"""HiGHS through scipy.optimize.linprog, with its default options. Debian package: python3-scipy.

    lineal crosscheck --solver adapters/scipy_highs.py --kind qp --family lp
"""
import json
import sys

import numpy as np
from scipy.optimize import linprog


def solve(problem):
    if np.any(problem["Q"]):
        sys.exit("linprog solves linear programs only: use --kind qp --family lp")

    free = [None] * len(problem["c"])
    result = linprog(
        problem["c"],
        A_ub=-np.array(problem["B"], dtype=float) if "B" in problem else None,
        b_ub=-np.array(problem["b"], dtype=float) if "B" in problem else None,
        A_eq=problem.get("H"),
        b_eq=problem.get("h"),
        bounds=list(zip(problem.get("lower", free), problem.get("upper", free))),
        method="highs",
    )

    # 0 is optimal, 2 infeasible and 3 unbounded. 1 is a limit, and 4 numerical trouble.
    if result.status == 0:
        return {"status": "solved", "z": result.x.tolist()}
    return {"status": "no-solution" if result.status in (2, 3) else "failed", "message": result.message}


for line in sys.stdin:
    problem = json.loads(line)
    print(json.dumps({"id": problem["id"], **solve(problem)}), flush=True)
