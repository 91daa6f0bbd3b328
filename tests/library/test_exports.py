"""The public names, and the pages that describe them."""

import doctest
import inspect
import pkgutil
import re
from typing import get_args, get_type_hints

import pytest

import diagcore
from diagcore.language.messages import LANGUAGES
from scripts.environment import ROOT

EXPORTS = {name: inspect.unwrap(getattr(diagcore, name)) for name in diagcore.__all__}


def our_types(hint):
    if isinstance(hint, type) and hint.__module__.startswith("diagcore"):
        yield hint
    for part in get_args(hint):
        yield from our_types(part)


def returned_by(value):
    if inspect.isfunction(value):
        return [get_type_hints(inspect.unwrap(value), localns={"Figure": object})["return"]]
    public = [member for name, member in vars(value).items() if not name.startswith("_")]
    fields = [hint for name, hint in get_type_hints(value).items() if not name.startswith("_")]
    return fields + [hint for member in filter(inspect.isfunction, public) for hint in returned_by(member)]


def test_every_type_that_can_be_returned_is_exported():
    reached = {kind for value in EXPORTS.values() for hint in returned_by(value) for kind in our_types(hint)}
    classes = {value for value in EXPORTS.values() if isinstance(value, type)}
    assert reached == classes - {diagcore.DataError}  # which is only ever raised


def test_nothing_public_is_left_out_of_the_list():
    names = {
        name for name, value in vars(diagcore).items() if not (name[0] == "_" or inspect.ismodule(value))
    }
    assert names == set(diagcore.__all__)


@pytest.mark.parametrize("lang", LANGUAGES)
def test_the_api_page_lists_exactly_the_exports(lang):
    paths = re.findall(r"^::: (\S+)", (ROOT / f"docs/{lang}/project/api.md").read_text("utf-8"), re.MULTILINE)
    assert {path.rpartition(".")[2]: pkgutil.resolve_name(path) for path in paths} == EXPORTS
    assert len(paths) == len(EXPORTS)


@pytest.mark.parametrize("lang", LANGUAGES)
def test_the_examples_of_the_library_page_run(lang, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    text = (ROOT / f"docs/{lang}/project/library.md").read_text("utf-8").replace("```", "\n")
    failed, tried = doctest.DocTestRunner().run(doctest.DocTestParser().get_doctest(text, {}, lang, None, 0))
    assert (failed, tried > 10) == (0, True)
