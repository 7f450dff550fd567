"""What can be checked of a release without running it."""
import hashlib
import re
import shutil
import subprocess
import sys
import uuid
import zipfile
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
sys.path.insert(0, str(ROOT / "python/building"))

from standalone import this_platform, version  # noqa: E402

RELEASE = ROOT / "artifacts/release"
VERSION = version()
THIS_PLATFORM = this_platform()

WHEEL_TAGS = {"linux-x64": "manylinux_*_x86_64", "linux-arm64": "manylinux_*_aarch64", "win-x64": "win_amd64", "osx-arm64": "macosx_*_arm64"}
CONTAINED = ["Rationals", "FsCheck", "FSharp.Core", "System.CommandLine", "Microsoft.Z3", "Microsoft.NETCore.App.Runtime"]
LIBRARIES = ["Exact", "Formats", "Generators", "Oracles", "Harness"]


def archive_of(platform):
    return RELEASE / f"lineal-{VERSION}-{platform}.{'zip' if platform.startswith('win') else 'tar.gz'}"


def wheel_of(platform):
    (wheel,) = RELEASE.glob(f"lineal-{VERSION}-py3-none-{WHEEL_TAGS[platform]}.whl")
    return wheel


def platforms():
    return [platform for platform in WHEEL_TAGS if archive_of(platform).is_file()]


def unpacked(platform, folder):
    """The folder that holds the executable."""
    shutil.unpack_archive(archive_of(platform), folder)
    return folder / f"lineal-{VERSION}-{platform}"


def checksums_hold():
    stated = dict(reversed(line.split("  ")) for line in (RELEASE / "SHA256SUMS").read_text().splitlines())
    assert stated == {path.name: hashlib.sha256(path.read_bytes()).hexdigest() for path in RELEASE.iterdir() if path.name != "SHA256SUMS"}


def platform_is_whole(platform, folder):
    top, wheel = unpacked(platform, folder), zipfile.ZipFile(wheel_of(platform))
    (executable,) = top.glob("lineal*")
    assert wheel.read(f"lineal-{VERSION}.data/scripts/{executable.name}") == executable.read_bytes()
    for notices in (top / "THIRD-PARTY-NOTICES.txt").read_bytes(), wheel.read(f"lineal-{VERSION}.dist-info/THIRD-PARTY-NOTICES.txt"):
        assert [name for name in CONTAINED if f"\n{name}".encode() not in notices] == []
    assert (top / "LICENSE").read_bytes() == (ROOT / "LICENSE").read_bytes()
    if platform.startswith("linux"):
        glibc_is_stated_truly(executable, wheel_of(platform).name, (top / "README.txt").read_text())


def glibc_is_stated_truly(executable, wheel, readme):
    """The tag is held against what readelf says, which is another reading of the file than the build's."""
    needs = subprocess.run(["readelf", "--dynamic", "--version-info", executable], capture_output=True, text=True, check=True).stdout
    latest = max(int(minor) for minor in re.findall(r"Name: GLIBC_2\.(\d+)", needs))
    assert f"manylinux_2_{latest}_" in wheel and f"glibc 2.{latest} or later" in readme
    libraries = re.findall(r"Shared library: \[(.+?)\.so", needs)
    assert "libc" in libraries and all(re.fullmatch(r"lib(c|m|dl|rt|pthread|gcc_s|stdc\+\+)|ld-linux.*", name) for name in libraries), libraries


def packages_are_whole():
    for name in (f"Lineal.{library}" for library in LIBRARIES):
        package = zipfile.ZipFile(RELEASE / f"{name}.{VERSION}.nupkg")
        nuspec = package.read(f"{name}.nuspec").decode()
        ours = re.findall(r'<dependency id="Lineal\.\w+" version="(.+?)"', nuspec)
        assert set(ours) == (set() if name == "Lineal.Exact" else {f"[{VERSION}]"}), nuspec
        assert re.findall(r"\]\((?!https://).*?\)", package.read("README.md").decode()) == []

        # The symbols lead to the sources: by a link if the repository has an address, and otherwise by holding them.
        symbols = zipfile.ZipFile(RELEASE / f"{name}.{VERSION}.snupkg").read(f"lib/net10.0/{name}.pdb")
        embedded_source = uuid.UUID("0E8A571B-6926-466E-B4AD-8AB04611F5FE").bytes_le
        assert re.search(rb'{"documents":{"/_/\*":"https://', symbols) if "<projectUrl>" in nuspec else embedded_source in symbols
        assert str(ROOT).encode() not in symbols
    tools = [zipfile.ZipFile(path).namelist() for path in RELEASE.glob("Lineal.Tool.*.nupkg")]
    assert tools and all("THIRD-PARTY-NOTICES.txt" in names for names in tools if any(name.endswith(".dll") for name in names))
