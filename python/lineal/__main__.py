"""`python -m lineal` is the command `lineal`, for an environment whose programs are not on the path."""
import os
import subprocess
import sys

from ._tool import executable

if __name__ == "__main__":
    command = [executable(), *sys.argv[1:]]
    if os.name == "posix":
        os.execv(command[0], command)
    sys.exit(subprocess.call(command))
