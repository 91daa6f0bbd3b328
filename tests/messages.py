"""The messages in the source, found by parsing it, since Babel's extractor misses those in f-strings."""

import ast
from pathlib import Path

import diagcore

PACKAGE = Path(diagcore.__file__).parent


def messages_in(file):
    for node in ast.walk(ast.parse(file.read_text(encoding="utf-8"))):
        marked = isinstance(node, ast.Call) and getattr(node.func, "id", "") in ("_", "N_", "ngettext")
        if marked and isinstance(node.args[0], ast.Constant):
            yield node.args[0].value
