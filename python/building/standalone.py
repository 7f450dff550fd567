"""Builds the standalone executable for a platform, with the licences of all that it contains."""
from __future__ import annotations

import platform as this_machine
import re
import shutil
import subprocess
import sys
from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

import licences

ROOT = Path(__file__).resolve().parents[2]

# Debian's tools for linking a Linux executable for another processor.
_CROSS_TOOLS = {"linux-arm64": "aarch64-linux-gnu", "linux-x64": "x86_64-linux-gnu"}


class Standalone(NamedTuple):
    """The executable, and any library that goes beside it. `notices` are the licences of other people's code in them."""

    executable: Path
    libraries: list[Path]
    notices: str
    is_native: bool


def version() -> str:
    """The one version of the tool, the libraries and the Python package."""
    stated = re.search(r"<Version>(.+?)</Version>", (ROOT / "src/Directory.Build.props").read_text(encoding="utf-8"))
    if stated is None:
        raise SystemExit("src/Directory.Build.props states no <Version>")
    return stated[1]


def this_platform() -> str:
    """As .NET names it."""
    system = {"win32": "win", "darwin": "osx"}.get(sys.platform, "linux" if this_machine.libc_ver()[0] == "glibc" else "linux-musl")
    return f"{system}-{'arm64' if this_machine.machine().lower() in ('arm64', 'aarch64') else 'x64'}"


def dotnet(*words: object) -> None:
    if shutil.which("dotnet") is None:
        raise SystemExit("Building Lineal from its source needs the .NET 10 SDK, and there is no dotnet on the PATH. A wheel needs none.")
    if subprocess.run(["dotnet", *map(str, words), "--disable-build-servers", "--verbosity", "quiet"], cwd=ROOT).returncode != 0:
        raise SystemExit(f"dotnet {words[0]} failed")


def build(platform: str, properties: Sequence[str] = ()) -> Standalone:
    """Native code where this machine has a linker for the platform, and otherwise one file that holds the .NET runtime."""
    work = ROOT / "artifacts/build" / platform
    shutil.rmtree(work, ignore_errors=True)
    linking = _linking(platform)
    how = ["-p:Native=false"] if linking is None else linking
    dotnet("publish", "src/Cli", "-r", platform, "--artifacts-path", work, "-p:Standalone=true", f"-p:StandaloneFolder={work / 'files'}", *how, *properties)
    executable = work / "files" / ("lineal.exe" if platform.startswith("win") else "lineal")
    libraries = [path for path in executable.parent.iterdir() if path != executable]
    return Standalone(executable, libraries, licences.notices(work / "obj/Lineal.Cli/project.assets.json", platform), linking is not None)


def _linking(platform: str) -> list[str] | None:
    """The properties that name a linker for the platform, or None if there is none."""
    if platform == this_platform():
        has_a_linker = _has_visual_cpp() if platform.startswith("win") else shutil.which("clang") or shutil.which("gcc")
        return [] if has_a_linker else None
    prefix = _CROSS_TOOLS.get(platform)
    if sys.platform == "linux" and prefix and shutil.which("clang") and shutil.which(f"{prefix}-gcc"):
        return ["-p:CppCompilerAndLinker=clang", f"-p:ObjCopyName={prefix}-objcopy"]
    return None


def _has_visual_cpp() -> bool:
    return any(Path("C:/").glob("Program Files*/Microsoft Visual Studio/*/*/VC/Tools/MSVC"))
