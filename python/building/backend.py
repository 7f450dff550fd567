"""The package's build backend (PEP 517). It needs nothing but Python, so a clone installs wherever the .NET SDK is.

The wheel holds the package and, among its scripts, the `lineal` executable.
"""
from __future__ import annotations

import base64
import hashlib
import io
import tarfile
import tempfile
import zipfile
from pathlib import Path

import standalone
from platforms import platform_tag
from standalone import ROOT, Standalone, version

# What a source distribution needs to build the executable and the wheel.
SOURCES = ["src", "python", "adapters/lineal.hpp", "pyproject.toml", "Directory.*.props", "global.json", ".editorconfig", "LICENSE"]
NOT_SOURCES = {"bin", "obj", "__pycache__", ".mypy_cache", ".pytest_cache", "dist"}


def build_wheel(wheel_directory: str, config_settings: object = None, metadata_directory: str | None = None) -> str:
    return write_wheel(standalone.build(standalone.this_platform()), Path(wheel_directory)).name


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


def write_wheel(built: Standalone, folder: Path) -> Path:
    program, name = built.executable.read_bytes(), f"lineal-{version()}"
    tag = f"py3-none-{platform_tag(program)}"
    script = f"{name}.data/scripts/{built.executable.name}"
    package = sorted(path for path in (ROOT / "python/lineal").rglob("*") if path.suffix in (".py", ".typed"))
    files = {
        **{path.relative_to(ROOT / "python").as_posix(): path.read_bytes() for path in package},
        script: program,
        f"{name}.dist-info/LICENSE": (ROOT / "LICENSE").read_bytes(),
        f"{name}.dist-info/THIRD-PARTY-NOTICES.txt": built.notices.encode(),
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
