"""The command that `lineal crosscheck` runs for a Python function. It passes lines to and from the program that holds the function.

It is run as a script, at every start of the solver, so it imports as little as it can.
"""
import _socket
import _thread
import os

# The variable holds a port on this machine, and the secret that the relay must say first.
VARIABLE = "LINEAL_RELAY"

# The host sends this line, followed by a status, when the process that ran the function has ended.
END = b"\0the solver has ended "


def _pass_requests(connection: _socket.socket) -> None:
    try:
        while data := os.read(0, 1 << 16):
            connection.sendall(data)
    except OSError:
        # The solver has ended, and its status is still to come.
        return
    os._exit(0)


def _main() -> None:
    port, secret = os.environ[VARIABLE].split()
    connection = _socket.socket(_socket.AF_INET, _socket.SOCK_STREAM)
    connection.setsockopt(_socket.IPPROTO_TCP, _socket.TCP_NODELAY, 1)
    connection.connect(("127.0.0.1", int(port)))
    connection.sendall(secret.encode())
    _thread.start_new_thread(_pass_requests, (connection,))

    pending = b""
    with open(1, "wb", closefd=False) as output:
        while data := connection.recv(1 << 16):
            lines, _, pending = (pending + data).rpartition(b"\n")
            printed, has_ended, status = lines.partition(END)
            output.write(printed + b"\n" if printed else b"")
            output.flush()
            if has_ended:
                os._exit(int(status.split()[0]))
    os._exit(1)


if __name__ == "__main__":
    _main()
