"""The archives that the browser fetches one by one, and which of diagcore's files go in each."""

STAGES = ("core", "exercises", "data", "workbooks")


def stage_of(path: str) -> str:
    """A file below a folder named after a stage belongs to it; every other is loaded at start-up.

    >>> stage_of("diagcore/stats/data/roc.py"), stage_of("diagcore/stats/bayes.py")
    ('data', 'core')
    """
    return next((stage for stage in STAGES if stage in path.split("/")[:-1]), "core")
