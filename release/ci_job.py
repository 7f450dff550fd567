"""Runs the steps of the job that `lineal init` writes, as a GitHub runner would, against the release served on loopback."""
import contextlib
import functools
import http.server
import re
import shutil
import subprocess
import sys
import threading

import files


class Server(http.server.SimpleHTTPRequestHandler):
    def do_GET(self):
        self.server.requested.append(self.path)
        super().do_GET()

    def log_message(self, *arguments):
        pass


@contextlib.contextmanager
def served(folder):
    """A copy of the release's files for Linux, which a check may spoil."""
    folder.mkdir()
    for path in files.RELEASE / "SHA256SUMS", files.archive_of("linux-x64"), files.wheel_of("linux-x64"):
        shutil.copy(path, folder)
    with http.server.ThreadingHTTPServer(("127.0.0.1", 0), functools.partial(Server, directory=folder)) as server:
        server.requested = []
        threading.Thread(target=server.serve_forever, daemon=True).start()
        try:
            yield server
        finally:
            server.shutdown()


class Sample:
    """A solver's repository, with what init writes and a baseline."""

    def __init__(self, folder, server, language, subfolder):
        self.folder, self.repository = folder, folder / "solver"
        self.adapter = self.repository / subfolder
        lineal = files.unpacked("linux-x64", folder / "local") / "lineal"
        call(folder, "git", "init", "--quiet", self.repository)
        call(self.repository, lineal, "init", subfolder, "--language", language, "--release-url", f"http://127.0.0.1:{server.server_port}/")
        with open(self.adapter / "lineal.settings", "a") as settings:
            settings.write("--cases 100\n--shrink-budget 50\n")
        assert subprocess.run([lineal, "crosscheck", "--out", "lineal-baseline"], cwd=self.adapter, capture_output=True).returncode == 1
        (self.repository / ".gitignore").write_text("adapter\n")
        self.cache = folder / "cache"

    def run_job(self):
        """The name of the step that failed or None, and the summary page, of a run on a fresh clone."""
        import yaml

        call(self.repository, "git", "add", "--all")
        call(self.repository, "git", "-c", "user.name=sample", "-c", "user.email=", "commit", "--quiet", "--allow-empty", "--message", "A change")
        runner = self.folder / "runner"
        shutil.rmtree(runner, ignore_errors=True)
        call(self.folder, "git", "clone", "--quiet", self.repository, runner / "clone")
        (runner / "temp").mkdir()
        for name in "path", "summary":
            (runner / name).touch()
        (job,) = yaml.safe_load((runner / "clone/.github/workflows/lineal.yml").read_text())["jobs"].values()
        failed = next((step["name"] for step in job["steps"] if not self._passes(step, runner)), None)
        if failed is None:
            shutil.copytree(self._cached, self.cache, dirs_exist_ok=True)
        return failed, (runner / "summary").read_text(encoding="utf-8")

    def _passes(self, step, runner):
        """Each action is replaced by its effect."""
        action = step.get("uses", "").partition("@")[0]
        if action == "actions/setup-python":
            call(runner, sys.executable, "-m", "venv", "python")
            (runner / "path").write_text(f"{runner}/python/bin\n")
        elif action == "actions/cache":
            self._cached = step["with"]["path"].replace("${{ runner.temp }}", str(runner / "temp"))
            if self.cache.exists():
                shutil.copytree(self.cache, self._cached)
        elif action == "actions/upload-artifact":
            assert (runner / "clone" / step["with"]["path"] / "report.html").is_file()
        elif "run" in step:
            path = ":".join([*reversed((runner / "path").read_text().splitlines()), "/usr/bin:/bin"])
            variables = {"PATH": path, "RUNNER_TEMP": runner / "temp", "GITHUB_PATH": runner / "path", "GITHUB_STEP_SUMMARY": runner / "summary"}
            place = runner / "clone" / step.get("working-directory", ".")
            return subprocess.run(["bash", "-e", "-c", step["run"]], cwd=place, env=variables, capture_output=True).returncode == 0
        return True


def call(folder, *command):
    done = subprocess.run(command, cwd=folder, capture_output=True, text=True)
    assert done.returncode == 0, done.stdout + done.stderr


def goes_green_and_then_red(folder, language, subfolder):
    with served(folder / "served") as server:
        sample = Sample(folder, server, language, subfolder)
        failed, summary = sample.run_job()
        assert failed is None and "no new fault" in summary, (failed, summary)

        (adapter,) = sample.adapter.glob("adapter.*")
        adapter.write_text(adapter.read_text().replace("1e-12", "1e-1"))
        failed, summary = sample.run_job()
        assert failed == "Cross-check the solver" and "new finding" in summary and "    wrong-solution" in summary, (failed, summary)
        assert len([path for path in server.requested if path != "/SHA256SUMS"]) == 1, "the second run did not use the cache"


def python_job(folder):
    """a Python adapter installs the wheel"""
    goes_green_and_then_red(folder, "python", ".")


def cpp_job(folder):
    """a C++ adapter in a subfolder gets the archive"""
    goes_green_and_then_red(folder, "cpp", "tests/it's lineal")


def wrong_checksum(folder):
    """a wrong checksum fails it"""
    for language in "python", "cpp":
        (folder / language).mkdir()
        with served(folder / language / "served") as server:
            sums = folder / language / "served/SHA256SUMS"
            sums.write_text(re.sub("[0-9a-f]{64}", "0" * 64, sums.read_text()))
            assert Sample(folder / language, server, language, ".").run_job() == (f"Install Lineal {files.VERSION}", "")


def workflows_are_valid(folder):
    """every workflow passes a validator"""
    lineal = files.unpacked("linux-x64", folder) / "lineal"
    for language in "python", "cpp", "javascript", "julia", "octave", "csharp":
        call(folder, lineal, "init", language, "--language", language, "--release-url", "https://example.org/lineal")
    call(folder, lineal, "init", "usual")
    validator = ["actionlint"] if shutil.which("actionlint") else ["npx", "--yes", "--package", "@action-validator/core@0.6.0", "--package",
                                                                   "@action-validator/cli@0.6.0", "action-validator"]
    workflows = [*files.ROOT.glob(".github/workflows/*.yml"), *folder.glob("*/.github/workflows/*.yml")]
    assert len(workflows) == 8
    for workflow in workflows:
        call(folder, *validator, workflow)


CHECKS = [python_job, cpp_job, wrong_checksum, workflows_are_valid]
