"""One small interface to a tab of Chromium, Firefox or WebKit.

Playwright drives only its own builds of the last two, so stock ones get WebDriver commands.
"""

import json
import os
import signal
import socket
import subprocess
import time
import urllib.request
from contextlib import contextmanager, suppress
from pathlib import Path

from scripts.system_tools import find_chromium, find_firefox, find_webkit

PATIENCE = 60  # seconds
TIMEOUTS = dict.fromkeys(("implicit", "script"), PATIENCE * 1000)
SIZE = {"width": 1280, "height": 900}


class WebDriverTab:
    """Subclasses send the commands, which go by Marionette's names."""

    def open(self, url):
        """Waits for the new document itself, so that nothing is found in the one that is leaving."""
        self.on("html", "root => root.setAttribute('data-left', '')")
        self.send("Navigate", url=url)
        try:
            self.find("html:not([data-left])")
        except AssertionError as error:
            # WebKit may return from Navigate early, and then drops a search that the old document was making.
            if "before the unload event" not in str(error):
                raise
            self.find("html:not([data-left])")

    def find(self, selector):
        """The first element that matches, as soon as there is one."""
        return self.send("FindElement", using="css selector", value=selector)

    def click(self, selector):
        self.send("ElementClick", id=self._centred(selector))

    def type(self, selector, text):
        """Types over what the field holds."""
        element = self._centred(selector)
        self.send("ElementSendKeys", id=element, text="\ue009a")  # Control and A
        self.send("ElementSendKeys", id=element, text=text)

    def choose_file(self, selector, path):
        self.send("ElementSendKeys", id=self._centred(selector), text=str(path))

    def drag(self, selector, right, down):
        self._centred(selector, still=1)  # a chart is drawn again once its column has been measured
        box = self.on(selector, "element => element.getBoundingClientRect().toJSON()")
        x, y = round(box["x"] + box["width"] / 2), round(box["y"] + box["height"] / 2)
        steps = [
            {"type": "pointerMove", "x": x, "y": y},
            {"type": "pointerDown", "button": 0},
            {"type": "pointerMove", "origin": "pointer", "x": right, "y": down, "duration": 100},
            {"type": "pointerUp", "button": 0},
        ]
        self.send("PerformActions", actions=[{"type": "pointer", "id": "mouse", "actions": steps}])

    def on(self, selector, function):
        """What a JavaScript function gives for the first element that matches."""
        return self.send(
            "ExecuteScript", script=f"return ({function})(arguments[0])", args=[self.find(selector)]
        )

    def _centred(self, selector, still=0.15):
        """The element, once it has kept its place for `still` seconds: scrolling resizes the sidebar."""
        place = "element => element.getBoundingClientRect().toJSON()"
        for _attempt in range(10):
            self.on(selector, "element => element.scrollIntoView({block: 'center'})")
            before = self.on(selector, place)
            time.sleep(still)
            if self.on(selector, place) == before:
                return next(iter(self.find(selector).values()))
        raise AssertionError(f"{selector} keeps moving")


class Marionette(WebDriverTab):
    """Each message is its length in bytes, a colon, and JSON."""

    def __init__(self, stream):
        self.stream = stream
        self._receive()  # its greeting
        self.send("NewSession", timeouts=TIMEOUTS)
        self.send("SetWindowRect", **SIZE)

    def send(self, command, **parameters):
        message = json.dumps([0, 0, f"WebDriver:{command}", parameters]).encode()
        self.stream.write(b"%d:%b" % (len(message), message))
        self.stream.flush()
        _kind, _number, error, result = self._receive()
        assert not error, error["message"]
        return result.get("value", result) if isinstance(result, dict) else result

    def _receive(self):
        length = b"".join(iter(lambda: self.stream.read(1) or b":", b":"))
        assert length, "Firefox has closed the connection"
        return json.loads(self.stream.read(int(length)))


class WebKitDriver(WebDriverTab):
    ROUTES = (
        ("Navigate", "/url"),
        ("FindElement", "/element"),
        ("ElementClick", "/element/{id}/click"),
        ("ElementSendKeys", "/element/{id}/value"),
        ("PerformActions", "/actions"),
        ("ExecuteScript", "/execute/sync"),
    )

    def __init__(self, port):
        self.url = f"http://127.0.0.1:{port}/session"
        program = next(Path("/usr").glob("lib*/**/webkit2gtk-*/MiniBrowser"))
        options = {
            "binary": str(program),
            "args": ["--automation"],
        }
        wanted = {"timeouts": TIMEOUTS, "webkitgtk:browserOptions": options}
        self.url += "/" + self._post("", {"capabilities": {"alwaysMatch": wanted}})["sessionId"]
        self._post("/window/rect", SIZE)

    def send(self, command, **parameters):
        return self._post(dict(self.ROUTES)[command].format(**parameters), parameters)

    def _post(self, route, body):
        direct = urllib.request.build_opener(urllib.request.ProxyHandler({}))
        try:
            with direct.open(self.url + route, json.dumps(body).encode(), 2 * PATIENCE) as response:
                return json.load(response)["value"]
        except urllib.error.HTTPError as error:
            raise AssertionError(f"{body}: {error.read().decode()}") from None


class PlaywrightTab:
    def __init__(self, page):
        self.page = page
        page.set_default_timeout(PATIENCE * 1000)

    def open(self, url):
        self.page.goto(url)

    def find(self, selector):
        element = self.page.locator(selector).first
        element.wait_for(state="attached")
        return element

    def click(self, selector):
        self.find(selector).click()

    def type(self, selector, text):
        self.find(selector).select_text()
        self.find(selector).press_sequentially(text)

    def choose_file(self, selector, path):
        self.find(selector).set_input_files(path)

    def drag(self, selector, right, down):
        self.find(selector).hover()
        box = self.find(selector).bounding_box()
        self.page.mouse.down()
        self.page.mouse.move(
            box["x"] + box["width"] / 2 + right, box["y"] + box["height"] / 2 + down, steps=3
        )
        self.page.mouse.up()

    def on(self, selector, function):
        return self.find(selector).evaluate(function)


@contextmanager
def launch(engine, folder, playwright):
    """A tab of the system's browser if there is one, or else of Playwright's. `folder` is for its profile."""
    if engine == "firefox" and find_firefox():
        yield from _stock_firefox(folder)
    elif engine == "webkit" and find_webkit():
        yield from _webkit_gtk(folder)
    else:
        program = find_chromium() if engine == "chromium" else None
        with getattr(playwright, engine).launch(executable_path=program) as browser:
            yield PlaywrightTab(browser.new_page(viewport=SIZE))


def _stock_firefox(profile):
    (profile / "user.js").write_text('user_pref("marionette.port", 0);')  # any free one
    command = [find_firefox(), "--headless", "--marionette", "--no-remote", "--profile", profile]
    with subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL) as process:
        try:
            port = profile / "MarionetteActivePort"
            _wait(process, lambda: port.exists() and port.read_text())
            with socket.create_connection(("127.0.0.1", int(port.read_text())), 2 * PATIENCE) as connection:
                yield Marionette(connection.makefile("rwb"))
        finally:
            process.terminate()


def _webkit_gtk(home):
    with socket.create_server(("127.0.0.1", 0)) as probe:
        port = probe.getsockname()[1]

    def listens():
        with suppress(OSError), socket.create_connection(("127.0.0.1", port), 1):
            return True

    command = ["xvfb-run", "-a", "-s", "-screen 0 1400x1000x24", find_webkit(), f"--port={port}"]
    settings = os.environ | {"HOME": str(home), "LANG": "C.UTF-8", "LC_ALL": "C.UTF-8"}
    quiet = {"stdout": subprocess.DEVNULL, "stderr": subprocess.DEVNULL}
    with subprocess.Popen(command, env=settings, start_new_session=True, **quiet) as process:
        try:
            _wait(process, listens)
            yield WebKitDriver(port)
        finally:
            os.killpg(process.pid, signal.SIGTERM)  # the screen, the driver and the browser


def _wait(process, is_ready):
    deadline = time.monotonic() + PATIENCE
    while not is_ready():
        assert process.poll() is None, f"{process.args[0]} has stopped"
        assert time.monotonic() < deadline, f"{process.args[0]} does not answer"
        time.sleep(0.1)
