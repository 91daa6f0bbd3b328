"""Runs in Pyodide while packing: finds the library modules that each stage of the runtime imports."""

import json
import sys
import zipimport
from importlib import import_module

_PACKAGE, _WORKBOOKS = "/work/diagcore.zip", "/tools/workbooks.zip"


def report() -> str:
    """For each stage, as JSON, the files of the modules that it is the first to need."""
    sys.path += [_PACKAGE, _WORKBOOKS]
    members = zipimport.zipimporter(_PACKAGE).get_data("CONTENTS").decode().split()
    ours = [
        name.removesuffix(".py").removesuffix("/__init__").replace("/", ".")
        for name in members
        if name.endswith(".py")
    ]
    stages = {
        "core": ["unpack_bundle", *(name for name in ours if ".data" not in name)],
        "data": [name for name in ours if ".data" in name],
    }
    seen: set[str] = set()
    found = {}
    for stage, names in stages.items():
        for name in names:
            import_module(name)
        specs = [getattr(module, "__spec__", None) for module in list(sys.modules.values())]
        files = {spec.origin for spec in specs if spec and spec.origin}
        library = {
            file.partition(".zip/")[2] for file in files if ".zip/" in file and not file.startswith(_PACKAGE)
        }
        found[stage] = sorted(library - seen)
        seen |= library
    return json.dumps(found)
