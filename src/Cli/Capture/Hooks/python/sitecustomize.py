"""Python imports this at start-up under `lineal capture`. It puts the hooks in place, and then gives way to the module that it hides."""
import importlib
import os
import sys


def _start():
    folder = os.path.dirname(__file__)
    if sys.version_info >= (3, 9):
        from _lineal_recording import log, solvers
        solvers.patches(log.CallLog(os.environ["LINEAL_CALLS"])).apply()
    else:
        sys.stderr.write("lineal: the calls of this Python are not recorded, since it is older than 3.9\n")

    sys.path[:] = [entry for entry in sys.path if entry != folder]
    this = sys.modules.pop(__name__)
    try:
        importlib.import_module(__name__)
    except ImportError:
        sys.modules[__name__] = this


if "LINEAL_CALLS" in os.environ:
    _start()
