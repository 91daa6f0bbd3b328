"""Set up everything and run every check. Further arguments go to pytest."""

import sys

from environment import PYTHON, prepare, run
from system_tools import prepare_system

if __name__ == "__main__":
    prepare("check")
    prepare_system(str(PYTHON))
    run(PYTHON, "-m", "ruff", "format", "--check", "--quiet")
    run(PYTHON, "-m", "ruff", "check")
    run(PYTHON, "-m", "mypy")
    run(PYTHON, "-m", "mypy", "scripts")  # apart, since the scripts import each other by their bare names
    run("npm", "run", "--silent", "check")
    # The tests build the site in strict mode themselves, for the address that they serve it at.
    run(PYTHON, "-m", "pytest", "--quiet", *sys.argv[1:])
