"""Lineal, the exact referee for complementarity solvers.

    answer = lineal.solve(P=P, q=q, G=G, h=h)       # the exact solution, in Fractions
    grade = lineal.grade(x, P=P, q=q, G=G, h=h)     # is your solver's x right?
    lineal.crosscheck(my_solver, form="lcp")        # the smallest problems that it gets wrong
    with lineal.capture() as calls: ...             # every solver call in the block, graded

This package only carries arrays to the `lineal` executable, which does all the mathematics.
"""
from ._campaign import Finding, Report, crosscheck
from ._capture import Call, Calls, capture
from ._problems import diagnose, grade, solve
from ._replies import Reply
from ._results import Answer, Diagnosis, Grade, Ray
from ._tool import LinealError, LinealWarning, version as _version

__all__ = [
    "Answer", "Call", "Calls", "Diagnosis", "Finding", "Grade", "LinealError", "LinealWarning", "Ray", "Reply", "Report",
    "capture", "crosscheck", "diagnose", "grade", "solve",
]

# The executable is asked when this is first read.
__version__: str


def __getattr__(name: str) -> str:
    if name == "__version__":
        return _version()
    raise AttributeError(f"module 'lineal' has no attribute {name!r}")
