"""What Pyodide reads from its installer as it starts."""

import sys
from collections import UserString

# Pyodide expects path objects, and calls their __str__.
SITE_PACKAGES = UserString(next(entry for entry in sys.path if entry.endswith("site-packages")))
DSO_DIR = UserString("/usr/lib")


def init_loaded_packages() -> None:
    """There are none."""
