"""Records solver calls in a log, which `lineal capture` grades.

The executable carries a copy of this folder for a Python that lacks the package. So it imports nothing from the rest of the package,
and nothing beyond the standard library.
"""
