import pytest

from scripts.environment import ROOT
from tests.docs.rendered import read_site


@pytest.fixture(scope="session")
def pages(site):
    """The pages of the built site, of which there is one at least for every Markdown file."""
    found = read_site(site.root)
    assert len(found) >= len(list((ROOT / "docs").rglob("*.md")))
    return found
