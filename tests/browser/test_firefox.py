"""A smoke test in Firefox, against CPython."""

import pytest

from diagcore.calculators import find, modules
from diagcore.language.messages import speaking
from diagcore.live.examples import example_inputs
from tests.browser.firefox import launch
from tests.browser.reader import calculator_url
from tests.browser.test_calculators import on_cpython
from tests.browser.test_files import TEXT, workbook
from tests.browser.test_offline import Host

SELECT_ALL = "\ue009a"  # WebDriver's code for Control, and A
# What is typed over each calculator's first example, where it is not a pre-test probability.
TYPED = {
    "decision-curve": ("threshold", "12,5%"),
    "dependence": ("diseased_pp", "77"),
    "differential": ("likelihood_1", "12,5%"),
    "logistic-fit": ("confidence", "90%"),
    "logistic-model": ("intercept", "-1,25"),
    "odds": ("probability", "12,5%"),
    "roc": ("cutoff", "12,5"),
    "sample-size": ("prevalence", "12,5%"),
    "true-prevalence": ("specificity", "99,25%"),
    "threshold": ("sensitivity", "77,5%"),
}


@pytest.fixture(scope="module")
def firefox(tmp_path_factory):
    with launch(tmp_path_factory.mktemp("firefox")) as tab:
        tab.send("SetWindowRect", width=1280, height=900)
        yield tab


def open_calculator(firefox, site, name):
    firefox.send("Navigate", url=calculator_url(site, name, "el"))
    return values(firefox)


def values(firefox):
    root = firefox.find("[data-calculator][data-state=ready]:not([data-stale])")
    script = "return [...arguments[0].querySelectorAll('data[data-key]')].map(e => [e.dataset.key, e.value])"
    return {key: float(value) if value else None for key, value in firefox.run(script, root)}


def test_typing_into_every_calculator(site, firefox):
    open_calculator(firefox, site, "post-test")
    for name in modules():
        key, text = TYPED.get(name, ("pretest", "1 στα 8"))
        firefox.click(f'.site-nav a[href$="/calculators/{name}/"]')
        firefox.find(f'[data-calculator="{name}"]')
        before = values(firefox)
        firefox.run("document.querySelectorAll('.dc-form details').forEach(fold => fold.open = true)")
        firefox.type(f'[name="{key}"]', SELECT_ALL)
        firefox.type(f'[name="{key}"]', text)
        with speaking("el"):
            inputs = example_inputs(find(name)) | {key: text}
        assert before != values(firefox) == on_cpython(name, inputs, "el"), name


def test_dragging_on_a_chart(site, firefox):
    before = open_calculator(firefox, site, "post-test")
    firefox.drag("[data-handle=pretest]", 0, 60)
    after = values(firefox)
    pretest = firefox.run("return document.querySelector('[name=pretest]').value")
    assert after["posttest_positive"] > before["posttest_positive"]
    assert after == on_cpython(
        "post-test", {"pretest": pretest, "sensitivity": "90", "specificity": "70"}, "el"
    )


def test_a_greek_csv_and_a_workbook(site, firefox, tmp_path):
    for name, content in {"μελέτη.csv": TEXT.encode("cp1253"), "μελέτη.xlsx": workbook()}.items():
        (tmp_path / name).write_bytes(content)
        assert open_calculator(firefox, site, "roc")["auc"] != 0.875
        firefox.type("[name=file]", str(tmp_path / name))
        firefox.find('[name=marker] option[value="δείκτης"]')
        assert values(firefox)["auc"] == 0.875


def test_a_fraction_is_set_one_part_above_the_other(site, firefox):
    open_calculator(firefox, site, "odds")
    firefox.click("details:has(mfrac) summary")
    above, below = firefox.run(
        "return [...arguments[0].children].map(part => part.getBoundingClientRect().toJSON())",
        firefox.find(".dc mfrac"),
    )
    assert above["top"] < above["bottom"] <= below["top"] < below["bottom"]


def test_a_calculator_with_the_server_stopped(site, firefox, tmp_path):
    host = Host(site, tmp_path)
    try:
        open_calculator(firefox, host, "odds")
        firefox.find("[data-offline=saved]")
    finally:
        host.stop()
    with speaking("el"):
        inputs = example_inputs(find("roc"))
    assert open_calculator(firefox, host, "roc") == on_cpython("roc", inputs, "el")
