"""Set up everything, build the site and serve it on this machine."""

import argparse
import contextlib
import os
import sys
from urllib.parse import urlsplit

from build_site import build
from environment import ROOT
from static_server import StaticServer

if __name__ == "__main__":
    public = urlsplit(os.environ.get("SITE_URL", ""))
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--port", type=int, default=public.port or 8000)
    port = parser.parse_args().port
    try:
        server = StaticServer(ROOT / "site", public.path, port)
    except OSError as error:
        sys.exit(f"Cannot serve on port {port}: {error.strerror}. Choose another with --port.")
    with server, contextlib.suppress(KeyboardInterrupt):
        build(SITE_URL=server.url)
        print(f"Serving {server.url} (Greek: {server.url}el/). Ctrl+C stops.", flush=True)
        server.serve_forever()
