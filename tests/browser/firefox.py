"""Drives a stock Firefox, which Playwright cannot, by WebDriver commands over its built-in Marionette."""

import json
import socket
import subprocess
import time
from contextlib import contextmanager

from scripts.system_tools import find_firefox

PATIENCE = 60  # seconds


class Firefox:
    """One tab. Each message is its length in bytes, a colon, and JSON."""

    def __init__(self, stream):
        self.stream = stream
        self._receive()  # its greeting
        timeouts = dict.fromkeys(("implicit", "script"), PATIENCE * 1000)
        self.version = self.send("NewSession", timeouts=timeouts)["capabilities"]["browserVersion"]

    def send(self, command, **parameters):
        message = json.dumps([0, 0, f"WebDriver:{command}", parameters]).encode()
        self.stream.write(b"%d:%b" % (len(message), message))
        self.stream.flush()
        _kind, _number, error, result = self._receive()
        assert not error, error["message"]
        return result.get("value", result) if isinstance(result, dict) else result

    def find(self, selector):
        """The first element that matches, as soon as there is one."""
        return self.send("FindElement", using="css selector", value=selector)

    def click(self, selector):
        self.send("ElementClick", id=self._centred(selector))

    def type(self, selector, keys):
        self.send("ElementSendKeys", id=self._centred(selector), text=keys)

    def drag(self, selector, right, down):
        self._centred(selector)
        steps = [
            {"type": "pointerMove", "origin": self.find(selector), "x": 0, "y": 0},
            {"type": "pointerDown", "button": 0},
            {"type": "pointerMove", "origin": "pointer", "x": right, "y": down, "duration": 100},
            {"type": "pointerUp", "button": 0},
        ]
        self.send("PerformActions", actions=[{"type": "pointer", "id": "mouse", "actions": steps}])

    def run(self, script, *arguments):
        return self.send("ExecuteScript", script=script, args=arguments)

    def _centred(self, selector):
        element = self.find(selector)
        self.run("arguments[0].scrollIntoView({block: 'center'})", element)
        return next(iter(element.values()))

    def _receive(self):
        length = b"".join(iter(lambda: self.stream.read(1) or b":", b":"))
        assert length, "Firefox has closed the connection"
        return json.loads(self.stream.read(int(length)))


@contextmanager
def launch(profile):
    """A headless Firefox with its profile in the empty folder `profile`."""
    program = find_firefox()
    assert program, "Firefox was not found. Install it, or name it in FIREFOX."
    (profile / "user.js").write_text('user_pref("marionette.port", 0);')  # any free one
    command = [program, "--headless", "--marionette", "--no-remote", "--profile", profile]
    with subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL) as process:
        try:
            port, deadline = profile / "MarionetteActivePort", time.monotonic() + PATIENCE
            while not (port.exists() and port.read_text()):
                assert process.poll() is None, "Firefox has stopped"
                assert time.monotonic() < deadline, "Firefox does not answer"
                time.sleep(0.1)
            with socket.create_connection(("127.0.0.1", int(port.read_text())), 2 * PATIENCE) as connection:
                yield Firefox(connection.makefile("rwb"))
        finally:
            process.terminate()
