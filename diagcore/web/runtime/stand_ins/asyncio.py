"""Pyodide's core looks this function up as it starts, and calls it only for an awaitable."""


def get_event_loop() -> None:
    raise RuntimeError("this runtime has no event loop")
