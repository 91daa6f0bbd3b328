"""Runs in the browser, from the standard library's archive: installs one of the other archives."""

import os
import sys
import zipimport
from importlib import invalidate_caches


def install(archive: str) -> None:
    """Unpack the members that CONTENTS lists. zipimport is built in; zipfile would have to be loaded."""
    folder = next(entry for entry in sys.path if entry.endswith("site-packages"))
    bundle = zipimport.zipimporter(archive)
    for name in bundle.get_data("CONTENTS").decode().splitlines():
        os.makedirs(f"{folder}/{name.rpartition('/')[0]}", exist_ok=True)
        with open(f"{folder}/{name}", "wb") as file:
            file.write(bundle.get_data(name))
    os.remove(archive)
    invalidate_caches()
    if messages := sys.modules.get("diagcore.language.messages"):
        messages.catalogue.cache_clear()
