import subprocess
import sys

import matplotlib
import numpy as np
import pytest
from matplotlib.backends.backend_agg import FigureCanvasAgg

import diagcore
from diagcore.calculators import find, modules
from diagcore.language.messages import LANGUAGES, speaking
from diagcore.library.figures import chart_figure, figure_bytes
from diagcore.live.examples import example_inputs

TEST = {"sensitivity": "60%", "specificity": "80%", "pretest": "40%"}


@pytest.mark.filterwarnings("error")  # a letter that the font lacks is a warning
@pytest.mark.parametrize("lang", LANGUAGES)
@pytest.mark.parametrize("name", modules())
def test_every_chart_fits_its_figure(name, lang):
    with speaking(lang):
        _form, answer = find(name).solve(example_inputs(find(name)))
    for each in answer.figures:
        figure = chart_figure(each.chart)
        drawn = figure.get_tightbbox(FigureCanvasAgg(figure).get_renderer())
        assert figure.bbox_inches.count_contains(drawn.corners()) == 4, each.chart.title


def test_a_curve_is_in_its_own_coordinates_with_greek_labels():
    (axes,) = diagcore.run("curves", TEST, lang="el").figure().axes
    (line,) = [line for line in axes.lines if "(ΘΔΑ)" in line.get_label()]
    x, y = line.get_xydata().T
    np.testing.assert_allclose(y, 0.6 * x / (0.6 * x + 0.2 * (1 - x)), atol=1e-12)
    assert (axes.get_xlim(), axes.get_xlabel()) == ((0, 1), "Εκ των προτέρων πιθανότητα")


def test_a_users_words_stay_text():
    names = {"name_1": r"$\nonsense$ 5$", "name_2": "_second"}
    rows = {f"{measure}_{row}": "80%" for measure in ("sensitivity", "specificity") for row in (1, 2)}
    result = diagcore.run("compare-tests", {"pretest": "10%", **names, **rows})
    for index in range(len(result.figure_titles)):
        svg = figure_bytes(result.figure(index), "svg").decode()
        assert all(f"<!-- {name} -->" in svg for name in names.values())


def test_a_wrong_index_lists_the_charts():
    with pytest.raises(diagcore.InputError, match=r"one of 0 \(.*not 7"):
        diagcore.run("curves", TEST).figure(7)


def test_files_are_the_same_from_another_process_and_pyplot_is_left_alone():
    program = (
        "import sys, diagcore; from diagcore.library.figures import figure_bytes\n"
        f"result = diagcore.run('curves', {TEST}, 'el')\n"
        "for kind in ('svg', 'pdf'): sys.stdout.buffer.write(figure_bytes(result.figure(), kind))\n"
        "assert 'matplotlib.pyplot' not in sys.modules"
    )
    theirs = subprocess.run([sys.executable, "-c", program], capture_output=True, check=True).stdout
    settings, result = matplotlib.rcParams.copy(), diagcore.run("curves", TEST, "el")
    assert theirs == b"".join(figure_bytes(result.figure(), kind) for kind in ("svg", "pdf"))
    assert matplotlib.rcParams["pdf.fonttype"] == settings["pdf.fonttype"]
