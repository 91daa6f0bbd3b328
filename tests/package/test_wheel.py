import subprocess
import sys
import zipfile

import pytest

from tests.messages import PACKAGE


def test_the_wheel_carries_every_file_of_the_package(wheel):
    files = [file for file in PACKAGE.rglob("*") if file.is_file() and "__pycache__" not in file.parts]
    with zipfile.ZipFile(wheel) as archive:
        names = set(archive.namelist())
    assert {name for name in names if ".dist-info/" not in name} == {
        file.relative_to(PACKAGE.parent).as_posix() for file in files
    }
    assert any(name.endswith(".dist-info/licenses/LICENSE") for name in names)


def test_it_works_with_no_dependency(bare):
    program = (
        "import diagcore\n"
        "result = diagcore.run('two-by-two', {'tp': '27', 'fp': '20', 'fn': '3', 'tn': '46'}, 'el')\n"
        "print(diagcore.__file__, diagcore.odds(0.2), result._repr_html_())"
    )
    printed = bare.run("-c", program).stdout
    assert printed.startswith(str(bare.folder))
    assert all(part in printed for part in (" 0.25 ", "57,4%", "Ευαισθησία"))


@pytest.mark.parametrize("call", ["odds([0.2])", "run('odds', {'probability': '20%'}).figure()"])
def test_what_needs_the_plot_extra_says_so(bare, call):
    last_line = bare.run("-c", f"import diagcore; diagcore.{call}").stderr.splitlines()[-1]
    assert "needs the extra diagcore[plot]" in last_line


def test_a_type_checker_sees_the_types(bare):
    program = (
        "import diagcore\n"
        "reveal_type(diagcore.two_by_two(tp=1, fp=2, fn=3, tn=4).ppv.value)\n"
        "diagcore.odds([0.1, 0.2])\n"
        "diagcore.odds('20%')\n"
    )
    command = [sys.executable, "-m", "mypy", "--strict", "--python-executable", bare.python, "-c", program]
    lines = subprocess.run(command, cwd=bare.folder, capture_output=True, text=True).stdout.splitlines()
    assert lines[0].endswith('float | None"')
    assert [line.split(":")[1] for line in lines if ": error:" in line] == ["4"]
