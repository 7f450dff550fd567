"""Turns lists and the arrays of NumPy, SciPy and cvxopt into Lineal's JSON, without importing those libraries or changing an array."""
from __future__ import annotations

import math
import numbers
from collections.abc import Callable, Sequence
from decimal import Decimal
from fractions import Fraction
from typing import Any, Union

Cell = Union[float, int, str]


def double(value: Any) -> Cell:
    """The double that a floating-point solver makes of a number. JSON has no NaN or infinity, so those are words."""
    number = float(Fraction(value) if isinstance(value, str) and "/" in value else value)
    return number if math.isfinite(number) else repr(number)


def exact(value: Any) -> Cell:
    """The very value of a number. A double is written in hexadecimal, and a string such as "1/3" or "0.1" means what it says."""
    if isinstance(value, float):
        return value.hex() if value else 0
    if isinstance(value, (str, Decimal)):
        return str(value)
    if isinstance(value, numbers.Rational):
        return _fraction(int(value.numerator), int(value.denominator))
    if not hasattr(value, "as_integer_ratio"):
        raise TypeError(f"a value of type {type(value).__name__} is not a real number")
    try:
        return _fraction(*value.as_integer_ratio())
    except (OverflowError, ValueError):
        return double(value)


def encoded(array: Any, cell: Callable[[Any], Cell]) -> Any:
    """A number, a list, a list of rows, or the entries of a sparse matrix. None stays None. What is no array raises TypeError."""
    if array is None:
        return None
    if isinstance(array, (float, int, str)):
        return cell(array)
    if hasattr(array, "tocoo"):
        return _of_scipy(array, cell)
    if hasattr(array, "typecode") and hasattr(array, "size"):
        return _of_cvxopt(array, cell)

    if hasattr(array, "tolist"):
        array = array.tolist()
    elif hasattr(array, "__array__"):
        array = array.__array__().tolist()

    # An iterator is no Sequence, so it is refused and not used up.
    if isinstance(array, Sequence) and not isinstance(array, (str, bytes)):
        return [cell(item) if type(item) is float else encoded(item, cell) for item in array]
    return None if array is None else cell(array)


def vector(array: Any) -> list[Cell]:
    """The doubles of a vector, which may be a row, a column or one number. An entry that is None is NaN."""
    items = encoded(array.toarray() if hasattr(array, "toarray") else array, double)
    if not isinstance(items, list):
        items = [items]
    elif all(isinstance(row, list) for row in items) and (len(items) == 1 or all(len(row) == 1 for row in items)):
        items = [item for row in items for item in row]
    if any(isinstance(item, (list, dict)) for item in items):
        raise TypeError("it is not a vector")
    return ["nan" if item is None else item for item in items]


def _fraction(numerator: int, denominator: int) -> str:
    # Python refuses to print an int of over 4,300 digits, and prints any Decimal.
    return f"{Decimal(numerator)}" if denominator == 1 else f"{Decimal(numerator)}/{Decimal(denominator)}"


def _of_scipy(matrix: Any, cell: Callable[[Any], Cell]) -> Any:
    if len(matrix.shape) == 1:
        return encoded(matrix.toarray(), cell)
    entries = matrix.tocoo()
    return _sparse(entries.shape, entries.row.tolist(), entries.col.tolist(), entries.data.tolist(), cell)


def _of_cvxopt(matrix: Any, cell: Callable[[Any], Cell]) -> Any:
    if hasattr(matrix, "CCS"):
        return _sparse(matrix.size, list(matrix.I), list(matrix.J), list(matrix.V), cell)
    rows, columns = matrix.size
    by_columns = [cell(value) for value in matrix]
    if columns == 1:
        return by_columns
    return [by_columns[i::rows] for i in range(rows)]


def _sparse(shape: Sequence[int], rows: list[int], columns: list[int], values: list[Any], cell: Callable[[Any], Cell]) -> dict[str, Any]:
    # Repeated entries add up as Python's numbers, where a narrow type such as bool or int8 cannot overflow.
    sums: dict[tuple[int, int], Any] = {}
    for place, value in zip(zip(rows, columns), values):
        sums[place] = sums.get(place, 0) + value
    return {"rows": int(shape[0]), "columns": int(shape[1]), "entries": [[i, j, cell(value)] for (i, j), value in sums.items()]}
