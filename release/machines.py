"""The ways to run a platform's executable from this machine: natively, under qemu, or under Wine."""
import getpass
import os
import shlex
import shutil
import subprocess
import sys
from pathlib import Path

from files import ROOT, THIS_PLATFORM

CACHE = ROOT / "artifacts/emulation"
_ARM64_PACKAGES = ["libc6", "libgcc-s1", "libstdc++6", "libz3-4"]


class CannotRun(Exception):
    """This machine lacks what it takes. The message says what."""


class Machine:
    """Runs shell commands with the unpacked `lineal` on the path, and no .NET."""

    how = "natively"
    is_windows = os.name == "nt"

    def __init__(self, top):
        self.top = top
        kept = [folder for folder in os.environ["PATH"].split(os.pathsep) if "dotnet" not in folder]
        self.environment = {**os.environ, "PATH": os.pathsep.join([str(top), *kept]), "DOTNET_ROOT": str(top / "none")}

    def __enter__(self):
        return self

    def __exit__(self, *error):
        pass

    @property
    def python(self):
        return "python" if self.is_windows else "python3"

    def run(self, command, folder, expected=0, **variables):
        """What the command prints, on both streams. It must end with the expected status."""
        done = self._shell(command, cwd=folder, env={**self.environment, **variables}, stdin=subprocess.DEVNULL, stdout=subprocess.PIPE,
                           stderr=subprocess.STDOUT, encoding="utf-8", errors="replace", timeout=900)
        assert done.returncode == expected, f"{command} ended with {done.returncode}, not {expected}:\n{done.stdout}"
        return done.stdout

    def _shell(self, command, **how):
        return subprocess.run(command, shell=True, **how)


class Qemu(Machine):
    """The emulated executable sees only Debian's C library and Z3 for arm64. The programs that it starts run natively."""

    how = "under qemu"

    def __init__(self, top):
        super().__init__(top)
        _require("qemu-aarch64", "apt-get", "dpkg")
        launcher = top.parent / "launcher/lineal"
        launcher.parent.mkdir()
        launcher.write_text(f'#!/bin/sh\nexec {shlex.join(["qemu-aarch64", "-L", str(_arm64_libraries()), str(top / "lineal")])} "$@"\n')
        launcher.chmod(0o755)
        self.environment["PATH"] = f"{launcher.parent}:{self.environment['PATH']}"


class Wine(Machine):
    how = "under Wine"
    is_windows = True

    def __init__(self, top):
        super().__init__(top)
        _require("wine", "wineserver")
        paths = ";".join(f"Z:{folder}".replace("/", "\\") for folder in (top, _windows_python()))
        self.environment.update(WINEPREFIX=str(top.parent / "wine"), WINEDEBUG="-all", WINEPATH=paths, LC_ALL="C.UTF-8")
        self._quietly("wineboot", "--init")
        self._quietly("wine", "winecfg", "-v", "win10")

        # A server that stays saves seconds on each command. Started here, it and its services hold none of our pipes.
        self._quietly("wineserver", "--wait")
        self._quietly("wineserver", "--persistent")
        self._quietly("wineboot")

    def __exit__(self, *error):
        self._quietly("wineserver", "--kill")
        self._quietly("wineserver", "--wait")

    def _shell(self, command, **how):
        # Wine would quote the words of a command line anew, so the command goes into a batch file.
        script = self.top.parent / "wine/drive_c/command.cmd"
        script.write_bytes(f"@echo off\r\n{command}\r\nexit /b %errorlevel%\r\n".encode())
        return subprocess.run(["wine", "cmd", "/c", r"C:\command.cmd"], **how)

    def _quietly(self, *command):
        subprocess.run(command, env=self.environment, stdin=subprocess.DEVNULL, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)


def machine_for(platform, top):
    if platform == THIS_PLATFORM:
        return Machine(top)
    emulator = {"linux-arm64": Qemu, "win-x64": Wine}.get(platform) if sys.platform == "linux" else None
    if emulator is None:
        raise CannotRun(f"nothing on {THIS_PLATFORM} runs it")
    return emulator(top)


def _require(*programs):
    if lacking := [program for program in programs if shutil.which(program) is None]:
        raise CannotRun(f"it needs {', '.join(lacking)}")


def _arm64_libraries():
    """Unpacks Debian's packages with an apt of its own, which needs no root and leaves the system's alone."""
    root, state = CACHE / "arm64", CACHE / "apt"
    if not root.is_dir():
        shutil.rmtree(state, ignore_errors=True)
        (state / "lists/partial").mkdir(parents=True)
        settings = {"APT::Architecture": "arm64", "APT::Architectures": "arm64", "Dir::State::Lists": state / "lists", "Dir::Cache": state,
                    "Dir::State::status": os.devnull, "APT::Sandbox::User": getpass.getuser()}
        apt = ["apt-get", "-qq", *(f"-o{name}={value}" for name, value in settings.items())]
        if subprocess.run([*apt, "update"]).returncode or subprocess.run([*apt, "download", *_ARM64_PACKAGES], cwd=state).returncode:
            raise CannotRun(f"apt-get could not fetch {', '.join(_ARM64_PACKAGES)} for arm64")
        for package in state.glob("*.deb"):
            subprocess.run(["dpkg", "--extract", package, state / "root"], check=True)
        (state / "root").rename(root)
    return root


def _windows_python():
    folder = Path(os.environ.get("WINDOWS_PYTHON") or CACHE / "windows-python")
    if not (folder / "python.exe").is_file() and shutil.which("micromamba") and "WINDOWS_PYTHON" not in os.environ:
        subprocess.run(["micromamba", "create", "--yes", "--quiet", "--prefix", folder, "--platform", "win-64", "--channel", "conda-forge", "python=3.11"])
    if not (folder / "python.exe").is_file():
        raise CannotRun("it needs micromamba, or WINDOWS_PYTHON naming a folder with a python.exe")
    return folder.resolve()
