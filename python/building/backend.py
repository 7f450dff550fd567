"""The package's build backend (PEP 517). It needs nothing but Python, so a clone installs wherever the .NET SDK is.

The wheel holds the package and, among its scripts, the `lineal` executable. That is the file which LINEAL_EXECUTABLE names, or else it is built.
"""
from __future__ import annotations

import base64
import hashlib
import io
import os
import re
import shutil
import subprocess
import tarfile
import tempfile
import zipfile
from pathlib import Path

from platforms import platform_tag

ROOT = Path(__file__).resolve().parents[2]

# What a source distribution needs to build the executable and the wheel.
SOURCES = ["src", "python", "adapters/lineal.hpp", "pyproject.toml", "Directory.*.props", "global.json", ".editorconfig", "README.md", "LICENSE"]
NOT_SOURCES = {"bin", "obj", "__pycache__", ".mypy_cache", ".pytest_cache", "dist"}


def version() -> str:
    """The one version of the tool, the libraries and this package."""
    stated = re.search(r"<Version>(.+?)</Version>", (ROOT / "src/Directory.Build.props").read_text(encoding="utf-8"))
    if stated is None:
        raise SystemExit("src/Directory.Build.props states no <Version>")
    return stated[1]


def build_wheel(wheel_directory: str, config_settings: object = None, metadata_directory: str | None = None) -> str:
    given = os.environ.get("LINEAL_EXECUTABLE")
    return write_wheel(Path(given) if given else _built_executable(), Path(wheel_directory)).name


def build_sdist(sdist_directory: str, config_settings: object = None) -> str:
    name = f"lineal-{version()}"
    paths = [path for pattern in SOURCES for top in ROOT.glob(pattern) for path in (top, *top.rglob("*")) if path.is_file()]
    with tarfile.open(Path(sdist_directory) / f"{name}.tar.gz", "w:gz") as archive:
        for path in sorted(path.relative_to(ROOT) for path in paths):
            if not NOT_SOURCES.intersection(path.parts):
                archive.add(ROOT / path, f"{name}/{path.as_posix()}")
        entry = tarfile.TarInfo(f"{name}/PKG-INFO")
        entry.size = len(_metadata())
        archive.addfile(entry, io.BytesIO(_metadata()))
    return f"{name}.tar.gz"


def write_wheel(executable: Path, folder: Path) -> Path:
    program, name = executable.read_bytes(), f"lineal-{version()}"
    tag = f"py3-none-{platform_tag(program)}"
    script = f"{name}.data/scripts/lineal{'.exe' if tag.endswith('win_amd64') else ''}"
    package = sorted(path for path in (ROOT / "python/lineal").rglob("*") if path.suffix in (".py", ".typed"))
    files = {
        **{path.relative_to(ROOT / "python").as_posix(): path.read_bytes() for path in package},
        script: program,
        f"{name}.dist-info/LICENSE": (ROOT / "LICENSE").read_bytes(),
        f"{name}.dist-info/METADATA": _metadata(),
        f"{name}.dist-info/WHEEL": f"Wheel-Version: 1.0\nGenerator: lineal\nRoot-Is-Purelib: false\nTag: {tag}\n".encode(),
    }
    record = f"{name}.dist-info/RECORD"
    files[record] = "".join([*(f"{path},sha256={_digest(content)},{len(content)}\n" for path, content in files.items()), f"{record},,\n"]).encode()

    folder.mkdir(parents=True, exist_ok=True)
    with tempfile.TemporaryDirectory(dir=folder) as drafts:
        draft = Path(drafts) / f"{name}-{tag}.whl"
        with zipfile.ZipFile(draft, "w") as wheel:
            for path, content in files.items():
                entry = zipfile.ZipInfo(path)
                entry.create_system = 3  # Unix, whose permissions the next line states.
                entry.external_attr = (0o100755 if path == script else 0o100644) << 16
                wheel.writestr(entry, content, zipfile.ZIP_DEFLATED)
        return draft.replace(folder / draft.name)


def _built_executable() -> Path:
    if shutil.which("dotnet") is None:
        raise SystemExit("Building Lineal from its source needs the .NET 10 SDK, and there is no dotnet on the PATH. A wheel needs none.")
    subprocess.run(["dotnet", "publish", "src/Cli", "-p:Standalone=true", "--disable-build-servers"], cwd=ROOT, check=True)
    return ROOT / "artifacts/standalone" / ("lineal.exe" if os.name == "nt" else "lineal")


def _metadata() -> bytes:
    fields = [
        "Metadata-Version: 2.1",
        "Name: lineal",
        f"Version: {version()}",
        "Summary: The exact referee for LP, QP and complementarity solvers",
        "License: MIT",
        "Classifier: Topic :: Scientific/Engineering :: Mathematics",
        "Classifier: Typing :: Typed",
        "Requires-Python: >=3.9",
        "Description-Content-Type: text/markdown",
    ]
    return ("\n".join(fields) + "\n\n").encode() + (ROOT / "python/README.md").read_bytes()


def _digest(content: bytes) -> str:
    return base64.urlsafe_b64encode(hashlib.sha256(content).digest()).rstrip(b"=").decode()
