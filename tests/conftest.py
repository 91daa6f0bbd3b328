"""One strict build of the site for the whole run, served under a sub-path, and a browser to read it."""

import os
import subprocess
import sys
import threading
from pathlib import Path

import pytest
from playwright.sync_api import expect, sync_playwright

from scripts.environment import ROOT
from scripts.static_server import StaticServer
from scripts.system_tools import find_chromium

expect.set_options(timeout=30_000)


def build_site(project, destination, url):
    command = [sys.executable, "-m", "mkdocs", "build", "--strict", "--site-dir", destination]
    done = subprocess.run(
        command, cwd=project, env=os.environ | {"SITE_URL": url}, capture_output=True, text=True
    )
    assert done.returncode == 0, done.stderr


@pytest.fixture(scope="session")
def serve():
    """Starts a server for a folder, which need not exist yet."""
    servers = []

    def start(folder, path="/sub/path/"):
        servers.append(StaticServer(Path(folder), path))
        threading.Thread(target=servers[-1].serve_forever, daemon=True).start()
        return servers[-1]

    yield start
    for server in servers:
        server.shutdown()
        server.server_close()


@pytest.fixture(scope="session")
def site(serve, tmp_path_factory):
    """The server of the built site: `site.url` is its address and `site.root` its folder."""
    server = serve(tmp_path_factory.mktemp("site"))
    build_site(ROOT, server.root, server.url)
    return server


@pytest.fixture(scope="session")
def playwright():
    with sync_playwright() as driver:
        yield driver


@pytest.fixture(scope="session")
def browser(playwright):
    return playwright.chromium.launch(executable_path=find_chromium())


@pytest.fixture
def context(browser):
    """Service workers are blocked, so that tests see and can intercept every request."""
    with browser.new_context(
        service_workers="block", permissions=["clipboard-read", "clipboard-write"]
    ) as fresh:
        yield fresh


@pytest.fixture
def page(context):
    """A tab. A script error in it fails the test."""
    tab, errors = context.new_page(), []
    tab.on("pageerror", lambda error: errors.append(error))
    yield tab
    assert errors == []
