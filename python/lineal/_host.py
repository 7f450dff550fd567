"""Serves a campaign's requests from this program, so that the solver can be any callable.

The tool starts the relay as it would start any adapter, and ends it after a crash or a time-out. For each relay that connects, a fork of
this process runs the function. So a function that hangs or dies takes only that fork with it, and each start has the function's first state.
"""
from __future__ import annotations

import contextlib
import faulthandler
import os
import secrets
import select
import shlex
import signal
import socket
import subprocess
import sys
import threading
import warnings
from typing import NoReturn

from . import _relay
from ._adapter import Adapter

CAN_FORK = hasattr(os, "fork")

_POLLING_SECONDS = 0.01


class Host:
    def __init__(self, adapter: Adapter, isolate: bool) -> None:
        self._adapter = adapter
        self._isolate = isolate
        self._secret = secrets.token_hex(16).encode()
        self._listener = socket.create_server(("127.0.0.1", 0))
        self._worker: _Worker | None = None

    @property
    def command(self) -> str:
        words = [sys.executable, "-I", "-S", _relay.__file__]
        return " ".join(f'"{word}"' for word in words) if os.name == "nt" else f"exec {shlex.join(words)}"

    @property
    def environment(self) -> dict[str, str]:
        return {**os.environ, _relay.VARIABLE: f"{self._listener.getsockname()[1]} {self._secret.decode()}"}

    def serve_while_running(self, tool: subprocess.Popen[bytes]) -> None:
        while tool.poll() is None:
            if self._worker is not None and self._worker.report_if_ended():
                self._end_worker()
            if select.select([self._listener], [], [], _POLLING_SECONDS)[0]:
                self._accept()

    def close(self) -> None:
        self._end_worker()
        self._listener.close()

    def _accept(self) -> None:
        connection, _ = self._listener.accept()
        if not self._is_the_relay(connection):
            connection.close()
        elif self._isolate:
            # The tool runs one relay at a time, so it has given up on the last one.
            self._end_worker()
            self._worker = _Worker(self._adapter, connection)
        else:
            _serve(self._adapter, connection)

    def _is_the_relay(self, connection: socket.socket) -> bool:
        connection.settimeout(5)
        try:
            with connection.makefile("rb", buffering=0) as stream:
                said = stream.read(len(self._secret)) or b""
        except OSError:
            return False
        connection.settimeout(None)
        connection.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
        return secrets.compare_digest(said, self._secret)

    def _end_worker(self) -> None:
        if self._worker is not None:
            self._worker.end()
            self._worker = None


class _Worker:
    """A fork that answers one relay. It leads a process group, so that what the function starts ends with it."""

    def __init__(self, adapter: Adapter, connection: socket.socket) -> None:
        self._connection = connection
        self._has_ended = False
        parent_ended, self._parent_lives = os.pipe()
        with warnings.catch_warnings():
            # Python warns of a fork beside other threads, which every notebook has.
            warnings.simplefilter("ignore", DeprecationWarning)
            self._pid = os.fork()
        if self._pid == 0:
            os.close(self._parent_lives)
            _work(adapter, connection, parent_ended)
        os.close(parent_ended)
        with contextlib.suppress(OSError):
            os.setpgid(self._pid, self._pid)

    def report_if_ended(self) -> bool:
        """Has the relay end with the status that a shell would give for the worker."""
        pid, status = os.waitpid(self._pid, os.WNOHANG)
        self._has_ended = pid != 0
        if self._has_ended:
            code = os.waitstatus_to_exitcode(status)
            with contextlib.suppress(OSError):
                self._connection.sendall(b"\n%s%d\n" % (_relay.END, 128 - code if code < 0 else code))
        return self._has_ended

    def end(self) -> None:
        with contextlib.suppress(OSError):
            os.killpg(self._pid, signal.SIGKILL)
        if not self._has_ended:
            os.waitpid(self._pid, 0)
        os.close(self._parent_lives)
        self._connection.close()


def _work(adapter: Adapter, connection: socket.socket, parent_ended: int) -> NoReturn:
    """The life of a fork. It never returns into the program that it is a copy of."""
    def end_with_the_parent() -> None:
        os.read(parent_ended, 1)
        os.killpg(0, signal.SIGKILL)

    try:
        os.setpgid(0, 0)
        threading.Thread(target=end_with_the_parent, daemon=True).start()

        # What the solver prints goes to the tool, which keeps it with a finding.
        os.dup2(os.open(os.devnull, os.O_RDONLY), 0)
        os.dup2(connection.fileno(), 1)
        os.dup2(connection.fileno(), 2)
        sys.stdout = sys.stderr = open(1, "w", buffering=1, encoding="utf-8", errors="replace", closefd=False)
        faulthandler.enable(sys.stderr, all_threads=False)
        _serve(adapter, connection)
        os._exit(0)
    finally:
        os._exit(1)


def _serve(adapter: Adapter, connection: socket.socket) -> None:
    with connection, connection.makefile("rb") as requests, contextlib.suppress(ConnectionError):
        for line in requests:
            if line.endswith(b"\n"):
                connection.sendall(adapter.answer(line))
