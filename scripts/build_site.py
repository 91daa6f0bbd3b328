"""Build the site into site/. SITE_URL in the environment gives its public address."""

import argparse

from environment import PYTHON, prepare, run


def build(**environment: str) -> None:
    """Set up what is missing, then build."""
    prepare("site")
    run(PYTHON, "-m", "mkdocs", "build", **environment)


if __name__ == "__main__":
    argparse.ArgumentParser(description=__doc__).parse_args()
    build()
