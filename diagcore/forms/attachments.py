"""Files among a form's inputs. An input holds only a file's token; the bytes stay here, in memory."""

from collections.abc import Callable, Hashable
from functools import cached_property
from typing import Any, TypeVar

_Result = TypeVar("_Result")
_REMEMBERED = 4  # of each kind of result


class Attachment:
    """A file, with the results worked out from it. `code` is Python that gives the same input to `run`."""

    def __init__(self, name: str, load: Callable[[], bytes], code: str, *, private: bool = True) -> None:
        self.name = name
        self.code = code
        self.private = private
        self.choices: dict[str, str] = {}  # what the reader chose for it, for the next tool to start from
        self._load = load
        self._results: dict[str, dict[Hashable, Any]] = {}

    @cached_property
    def data(self) -> bytes:
        """The file's content."""
        return self._load()

    def remembered(self, kind: str, key: Hashable, work: Callable[[], _Result]) -> _Result:
        """The result of `work`, which is done only if this `kind` and `key` were not asked for lately."""
        results = self._results.setdefault(kind, {})
        result: _Result = results.pop(key) if key in results else work()
        results[key] = result
        if len(results) > _REMEMBERED:
            del results[next(iter(results))]
        return result


held: dict[str, Attachment] = {}
