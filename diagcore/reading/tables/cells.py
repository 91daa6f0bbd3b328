"""What the text of one cell means, and how it is shown."""

import re
import unicodedata
from collections import Counter
from collections.abc import Collection, Iterable
from itertools import islice
from typing import TypeVar

from diagcore.language.messages import _

# Decoding removes control characters and a workbook cannot hold them, so they are free to use as marks.
_Item = TypeVar("_Item")

BOUNDARY = "\x00"  # between the cells of a column
STORED = "\x01"  # before a number that a workbook stores as a number: its point is never in doubt
UNCALCULATED = "\x02"  # before a formula that was saved without its result

DATE = re.compile(
    r"(?:\d{1,4}([./-])\d{1,2}\1\d{1,4}|\d{1,2}[ -][^\W\d]{3,12}(?:[ -]\d{2,4})?|\d{1,2}:\d\d(?::\d\d)?)"
    r"(?:[ T]\d{1,2}:\d\d.*)?"
)
BOUND = re.compile(r"(?:[<>]=?|[≤≥]) ?[+-]?[.,]?[0-9].*")
ERROR = re.compile(rf"#[^ ]{{2,12}}[!?]|##+|Err:\d+|{UNCALCULATED}.*")

_ACCENTS = re.compile("[\u0300-\u0337\u0339-\u036f]")  # not U+0338, the stroke of ≠
_INVISIBLE = re.compile("[\u00ad\u200b\u200e\u200f\u202a-\u202e\u2060\ufeff]")
_ODD_SPACE = re.compile(r"[^\S ]|  ")
_LOOKALIKES = str.maketrans("ΑΒΕΖΗΙΚΜΝΟΡΤΥΧον", "ABEZHIKMNOPTYXov")
_LONGEST_SHOWN = 60
_FEW = 3


def fold(text: str) -> str:
    """`text` without case, accents or spaces.

    >>> fold(" Όχι ") == fold("ΟΧΙ"), fold("Mean radius")
    (True, 'meanradius')
    """
    if not text.isascii():
        text = _INVISIBLE.sub("", _ACCENTS.sub("", unicodedata.normalize("NFD", text))).replace("−", "-")
    return "".join(text.casefold().split())


def look(text: str) -> str:
    """`text` with each Greek letter that looks like a Latin one replaced by it.

    >>> look("\\N{GREEK CAPITAL LETTER ALPHA}") == "A", look("α") == "a"
    (True, False)
    """
    return text.translate(_LOOKALIKES)


# SPSS exports a missing value as #NULL!, and Greek Excel spells that and #N/A in Greek.
_MISSING_WORDS = (
    "|.|..|...|…|-|--|---|–|—|−|?|na|n/a|n.a.|n.a|<na>|nan|null|\\n|missing|unknown|not available|#n/a|#null!"
    "|#δ/υ|#κενό!|δ/υ|μ/δ|δ/α|κενό|λείπει|άγνωστο|άγνωστη|άγνωστος|μη διαθέσιμο"
)
_MISSING = frozenset(
    spelling.casefold()
    for words in (_MISSING_WORDS, _ACCENTS.sub("", unicodedata.normalize("NFD", _MISSING_WORDS)))
    for spelling in words.split("|")
)


def is_missing(cell: str) -> bool:
    """Whether a tidy cell is a usual spelling of a missing value.

    >>> is_missing("N/A"), is_missing("ΑΓΝΩΣΤΟ"), is_missing("no"), is_missing("ND")
    (True, True, False, False)
    """
    return cell.casefold() in _MISSING


def tidy(text: str) -> str:
    """One cell, or many with boundaries between them, without stray spaces or invisible characters."""
    if not text.isascii():
        text = unicodedata.normalize("NFC", _INVISIBLE.sub("", text))
    elif not any(space in text for space in " \t\r\n"):
        return text
    if _ODD_SPACE.search(text):
        text = " ".join(text.split())
    return text.strip().replace(f" {BOUNDARY}", BOUNDARY).replace(f"{BOUNDARY} ", BOUNDARY)


def shown(cell: str) -> str:
    """A tidy cell as its owner would recognise it."""
    return cell.lstrip(STORED + UNCALCULATED)


def brief(cell: str) -> str:
    """A tidy cell, cut to a length that suits a message."""
    text = shown(cell)
    return text if len(text) <= _LONGEST_SHOWN else text[: _LONGEST_SHOWN - 1] + "…"


def listed(cells: Collection[str], most: int = 8) -> str:
    """The first few of `cells`, quoted.

    >>> listed(["a", "b", "c"], 2)
    '“a”, “b”, …'
    """
    quoted = [_("“{text}”", text=brief(cell)) for cell in islice(cells, most)]
    return ", ".join(quoted + ["…"] * (len(cells) > most))


def tidy_row(row: list[str]) -> list[str]:
    """Each cell of a row, tidy."""
    return tidy(BOUNDARY.join(row)).split(BOUNDARY)


def counted(text: str) -> Counter[str]:
    """How often each of the cells between boundaries occurs, in order of appearance.

    >>> counted(BOUNDARY.join("aba"))["a"]
    2
    """
    size, early = text.count(BOUNDARY) + 1, dict.fromkeys(text[:1000].split(BOUNDARY)[:-1])
    if len(early) <= _FEW:  # searching for a few is quicker than making a text of every cell
        apart = f"{BOUNDARY}{text.replace(BOUNDARY, 2 * BOUNDARY)}{BOUNDARY}"
        counts = Counter({cell: apart.count(f"{BOUNDARY}{cell}{BOUNDARY}") for cell in early if cell})
        if counts.total() == size:
            return counts
    return Counter(text.split(BOUNDARY))


def commonest(items: Iterable[_Item]) -> _Item:
    """The item that occurs most. `Counter.most_common` would import a module that the browser lacks."""
    counts = Counter(items)
    return max(counts, key=counts.__getitem__)
