"""Serves a folder on loopback, opens it in headless Chromium, and prints what the page posts back."""

import os
import signal
import subprocess
import sys
import tempfile
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from queue import Empty, Queue
from threading import Thread

FLAGS = "--headless --disable-gpu --disable-quic --no-first-run --disable-background-networking --disable-component-update --disable-sync"
posted: Queue[bytes] = Queue()


class Handler(SimpleHTTPRequestHandler):
    def do_POST(self) -> None:
        posted.put(self.rfile.read(int(self.headers["Content-Length"])))

    def log_message(self, format: str, *args: object) -> None:
        pass


class Server(ThreadingHTTPServer):
    request_queue_size = 256


def visit(folder: str) -> bytes:
    server = Server(("127.0.0.1", 0), partial(Handler, directory=folder))
    Thread(target=server.serve_forever, daemon=True).start()
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as profile, tempfile.TemporaryFile("w+") as log:
        # Chromium has no sandbox for root.
        flags = [*FLAGS.split(), "--enable-logging=stderr", f"--user-data-dir={profile}", *(["--no-sandbox"] if os.geteuid() == 0 else [])]
        page = f"http://127.0.0.1:{server.server_port}/"
        with subprocess.Popen(["chromium", *flags, page], stdout=log, stderr=log, start_new_session=True) as browser:
            try:
                return posted.get(timeout=180)
            except Empty:
                log.seek(0)
                sys.exit(f"The page posted nothing.\n{log.read()}")
            finally:
                os.killpg(browser.pid, signal.SIGKILL)


sys.stdout.buffer.write(visit(sys.argv[1]))
