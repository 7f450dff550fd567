"""Reads a wheel's platform tag off the executable that it carries, so that the tag cannot promise more than the file keeps."""
from __future__ import annotations

import re
import struct

_ELF_MACHINES = {62: "x86_64", 183: "aarch64"}
_PE_MACHINES = {0x8664: "amd64", 0xAA64: "arm64"}
_MACH_MACHINES = {0x01000007: "x86_64", 0x0100000C: "arm64"}
_LC_BUILD_VERSION = 0x32


def platform_tag(program: bytes) -> str:
    if program.startswith(b"\x7fELF"):
        machine = _ELF_MACHINES[_number(program, "<H", 18)]
        glibc = oldest_glibc(program)
        return f"linux_{machine}" if glibc is None else f"manylinux_{glibc[0]}_{glibc[1]}_{machine}"
    if program.startswith(b"MZ"):
        return f"win_{_PE_MACHINES[_number(program, '<H', _number(program, '<I', 0x3C) + 4)]}"
    if program.startswith(b"\xcf\xfa\xed\xfe"):
        return f"macosx_{oldest_macos(program)}_0_{_MACH_MACHINES[_number(program, '<I', 4)]}"
    raise SystemExit("the file for the wheel is not an executable for Linux, Windows or macOS")


def oldest_glibc(program: bytes) -> tuple[int, int] | None:
    """The latest version of any glibc symbol that an ELF file asks for, or None if it is built on another C library."""
    return max(((int(major), int(minor)) for major, minor in re.findall(rb"\0GLIBC_(\d+)\.(\d+)", program)), default=None)


def oldest_macos(program: bytes) -> int:
    """The load commands follow a header of 32 bytes. Each starts with its kind and its length."""
    at = 32
    while _number(program, "<I", at) != _LC_BUILD_VERSION:
        at += _number(program, "<I", at + 4)
    return _number(program, "<I", at + 12) >> 16


def _number(program: bytes, layout: str, offset: int) -> int:
    return int(struct.unpack_from(layout, program, offset)[0])
