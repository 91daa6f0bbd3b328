"""A loopback file server that behaves like GitHub Pages: a sub-path, gzip, and the site's own 404 page."""

import gzip
import mimetypes
from functools import lru_cache
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path
from urllib.parse import unquote, urlsplit

_TYPES = {".mjs": "text/javascript", ".js": "text/javascript", ".wasm": "application/wasm"}
_ALREADY_PACKED = (".zip", ".woff2", ".png", ".pdf")


class StaticServer(ThreadingHTTPServer):
    """Serves the folder `root` at `url`. Port 0 takes any free one."""

    request_queue_size = 128
    cache_control = "no-cache"

    def __init__(self, root: Path, path: str = "/", port: int = 0) -> None:
        super().__init__(("127.0.0.1", port), Handler)
        self.root = root
        self.path = f"/{path.strip('/')}/".replace("//", "/")
        self.url = f"http://127.0.0.1:{self.server_port}{self.path}"


class Handler(BaseHTTPRequestHandler):
    """Answers one connection."""

    server: StaticServer
    protocol_version = "HTTP/1.1"
    disable_nagle_algorithm = True

    def do_GET(self) -> None:
        path, root = unquote(urlsplit(self.path).path), self.server.root.resolve()
        file = (root / path.removeprefix(self.server.path).lstrip("/")).resolve()
        inside = f"{path}/".startswith(self.server.path) and file.is_relative_to(root)
        if inside and not path.endswith("/") and (file.is_dir() or f"{path}/" == self.server.path):
            self.respond(301, b"", {"Location": f"{urlsplit(self.path).path}/"})
            return
        file, status = file / "index.html" if file.is_dir() else file, 200
        if not (inside and file.is_file()):
            file, status = root / "404.html", 404
        kind = _TYPES.get(file.suffix) or mimetypes.guess_type(file)[0] or "application/octet-stream"
        headers = {"Content-Type": kind, "Cache-Control": self.server.cache_control}
        body = file.read_bytes() if file.is_file() else b""
        if file.suffix not in _ALREADY_PACKED and "gzip" in self.headers.get("Accept-Encoding", ""):
            body, headers["Content-Encoding"] = _gzipped(body), "gzip"
        self.respond(status, body, headers)

    def respond(self, status: int, body: bytes, headers: dict[str, str]) -> None:
        """Send a whole response."""
        self.send_response(status)
        for name, value in {**headers, "Content-Length": str(len(body))}.items():
            self.send_header(name, value)
        self.end_headers()
        self.send_body(body)

    def send_body(self, body: bytes) -> None:
        """Send what follows the headers."""
        self.wfile.write(body)

    def handle(self) -> None:
        try:
            super().handle()
        except ConnectionError:
            self.close_connection = True  # the browser moved on

    def log_message(self, format: str, *args: object) -> None:  # noqa: A002
        """Stay quiet."""


@lru_cache(maxsize=512)
def _gzipped(body: bytes) -> bytes:
    return gzip.compress(body, 6)
