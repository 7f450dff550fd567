"""What a user does with an unpacked archive. Each check gets a machine, and an empty folder with a space in its name."""
import json
import re
import shutil
import time
import zipfile

from files import ROOT, VERSION, wheel_of

# On its second problem it hangs, after starting a child whose own child outlives it. Each of those that live keeps writing to a file.
HANGING_SOLVER = """
import json, subprocess, sys, time

if sys.argv[1] == "child":
    subprocess.Popen([sys.executable, __file__, "orphan"])
    sys.exit()
if sys.argv[1] == "orphan":
    for _ in range(3000):
        with open("alive", "a") as file:
            file.write(".")
        time.sleep(0.1)
    sys.exit()

open("arguments.json", "w").write(json.dumps(sys.argv[1:]))
for line in sys.stdin:
    request = json.loads(line)
    if request["q"] == [7]:
        subprocess.run([sys.executable, __file__, "child"])
        subprocess.run([sys.executable, __file__, "orphan"])
    print(json.dumps({"id": request["id"], "status": "solved", "z": [max(0, -entry) for entry in request["q"]]}), flush=True)
"""

PYTHON_PROGRAM = """
import fractions, lineal
assert lineal.solve(M=[[3]], q=[-1]).x == (fractions.Fraction(1, 3),)
report = lineal.crosscheck(lambda M, q: [0] * len(q), form="lcp", cases=5, size=2, shrink_budget=20)
print(lineal.__version__, report.findings[0].verdict)
"""

# It has the name and the results of the real quadprog, and is wrong.
QUADPROG = "def solve_qp(G, a):\n    return [0.0], 0.0, None, None, [], None\n"


def solves(machine, folder):
    """solve, check and grade"""
    shutil.copytree(machine.top / "examples", folder, dirs_exist_ok=True)
    assert machine.run("lineal --version", folder).strip() == VERSION
    answer = machine.run("lineal solve paper.json --json", folder)
    assert json.loads(answer)["z"] == ["-2", "1"]
    (folder / "answer.json").write_text(answer, encoding="utf-8")
    machine.run("lineal check paper.json answer.json", folder)
    (folder / "x.txt").write_text("[1, 2]")
    assert "G[2] is broken: x[0] + x[1] is 3, and must be ≤ 2" in machine.run("lineal grade snippet.py x.txt", folder, expected=1)


def verifies(machine, folder):
    """verify, with Z3 and without"""
    report = json.loads(machine.run("lineal verify --cases 10 --json", folder))
    assert report["cases"] == 10 and report["version"] == VERSION
    advice = machine.run("lineal verify --cases 1", folder, expected=2, LINEAL_Z3="absent")
    assert re.search("libz3.dll" if machine.is_windows else "apt install|brew install", advice), advice


def walks(machine, folder):
    """the walk of docs/crosscheck.md"""
    walk = (ROOT / "docs/crosscheck.md").read_text(encoding="utf-8").split("```")[1]
    statuses = []
    for command, comment in re.findall(r"^(\w.*?) +# (.*)$", walk, re.MULTILINE):
        if edit := re.fullmatch(r"sed -i\S* 's/(.*)/(.*)/' (.*)", command):
            (folder / edit[3]).write_text((folder / edit[3]).read_text().replace(edit[1], edit[2]))
        else:
            statuses.append(int(comment.startswith("exit 1")))
            printed = machine.run(command + (" --cases 150" if "crosscheck" in command else ""), folder, statuses[-1])
    assert statuses == [0, 1, 1, 0, 1] and "new finding" in printed


def ends_a_solver_that_hangs(machine, folder):
    """a solver that hangs is ended with its orphans, and its finding replays"""
    (folder / "my solver.py").write_text(HANGING_SOLVER)
    for name, q in ("easy", 1), ("hard", 7):
        (folder / f"{name}.json").write_text(json.dumps({"M": [[1]], "q": [q]}))
    awkward = "a & (b) ^ 100% <c> | 'd'"
    settings = [f'--solver {machine.python} "my solver.py" "{awkward}"', "--form lcp", "--timeout 3", "--shrink-budget 0", "--out found & kept"]
    (folder / "lineal.settings").write_text("\n".join(settings))

    assert "timed-out" in machine.run("lineal crosscheck easy.json hard.json", folder, expected=1)
    length = (folder / "alive").stat().st_size
    time.sleep(1)
    assert (folder / "alive").stat().st_size == length, "a process of the solver's is still running"

    for name in "arguments.json", "lineal.settings":
        (folder / name).unlink()
    (script,) = folder.glob(f"found & kept/*/replay.{'cmd' if machine.is_windows else 'sh'}")
    shutil.copy(script, folder)
    assert "timed-out" in machine.run(f"call {script.name}" if machine.is_windows else f"./{script.name}", folder, expected=1)
    assert json.loads((folder / "arguments.json").read_text()) == [awkward]


def serves_python(machine, folder):
    """the wheel's package, and capture"""
    platform = machine.top.name.removeprefix(f"lineal-{VERSION}-")
    with zipfile.ZipFile(wheel_of(platform)) as wheel:
        wheel.extractall(folder, [name for name in wheel.namelist() if name.startswith("lineal/")])
    (folder / "program.py").write_text(PYTHON_PROGRAM)
    assert re.fullmatch(f"{VERSION} (wrong-solution|missed-no-solution)", machine.run(f"{machine.python} program.py", folder).strip())

    (folder / "quadprog.py").write_text(QUADPROG)
    (folder / "script.py").write_text("import quadprog\nquadprog.solve_qp([[1.0]], [1.0])\n")
    assert "1 solver call: 1 fault" in machine.run("lineal capture script.py", folder, expected=1)


CHECKS = [solves, verifies, walks, ends_a_solver_that_hangs, serves_python]
