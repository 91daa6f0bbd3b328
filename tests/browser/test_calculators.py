"""Every calculator in the registry, in the trimmed runtime, against CPython."""

import pytest
from playwright.sync_api import expect

import diagcore
from diagcore.calculators import find, modules
from diagcore.forms.fields import Number
from diagcore.language.messages import LANGUAGES, speaking
from diagcore.live.examples import example_inputs
from diagcore.live.view import View
from tests.browser.reader import PREFIX, calculator_url, fill, follow, settled, shown, values


def on_cpython(name, inputs, lang):
    found = diagcore.run(name, inputs, lang).values
    return {
        key: None if value is None else pytest.approx(value, rel=1e-9, abs=1e-12)
        for key, value in found.items()
    }


@pytest.mark.parametrize("lang", LANGUAGES)
def test_every_calculator_on_one_runtime_and_one_host(site, page, lang):
    requests, workers = [], []
    page.context.on("request", lambda request: requests.append(request))
    page.on("worker", lambda worker: workers.append(worker))
    page.on("response", lambda response: response.ok or requests.append(None))
    page.goto(site.url + PREFIX[lang])
    settled(page)
    for name in modules():
        follow(page, f"/calculators/{name}/")
        root, calculator = settled(page), find(name)
        for index in reversed(range(len(calculator.examples))):
            root.locator(f'[data-action=example][data-value="{index}"]').click()
            with speaking(lang):
                inputs = example_inputs(calculator, index)
                view = View(calculator, inputs, "x")
            assert values(settled(page)) == on_cpython(name, inputs, lang)
        numbers = [
            key
            for key, field in view.form.fields.items()
            if isinstance(field, Number) and key in view.form.values
        ]
        field = root.locator(f'[name="{numbers[-1]}"]')
        field.evaluate("field => field.closest('details')?.setAttribute('open', '')")
        before = field.input_value()
        field.fill("x")
        with pytest.raises(diagcore.InputError) as caught:
            diagcore.run(name, inputs | {numbers[-1]: "x"}, lang)
        expect(settled(page, "error").locator(".dc-withdrawn")).to_contain_text(str(caught.value))
        field.fill(before)
        assert values(settled(page)) == on_cpython(name, inputs, lang)
    assert len(workers) == 1
    assert None not in requests
    assert all(request.url.startswith(site.url) and request.method == "GET" for request in requests)


@pytest.mark.parametrize(("lang", "mark"), [("en", "."), ("el", ",")])
def test_typing_gives_the_known_answers(site, page, lang, mark):
    page.goto(calculator_url(site, "two-by-two", lang))
    root = settled(page)
    fill(root, tp="90", fp="10", fn="10", tn="90", pretest="1 στα 100")
    for key, text in {"posttest_positive": "8.3%", "posttest_positive_low": "4.8%", "ppv": "90%"}.items():
        expect(shown(root, key)).to_have_text(text.replace(".", mark))
    follow(page, "/calculators/post-test/")
    root = settled(page)
    fill(root, pretest="0,4", lr_positive="4.8")
    expect(shown(root, "posttest_positive")).to_have_text(f"76{mark}2%")
    expect(root.locator(".dc-echo").first).to_have_text("0,4 = 40%")
    follow(page, "/calculators/frequencies/")
    root = settled(page)
    fill(root, pretest="20", population="2.000")
    expect(shown(root, "fp")).to_have_text("480")
    expect(shown(root, "ppv")).to_have_text(f"42{mark}9%")


@pytest.mark.parametrize("lang", LANGUAGES)
def test_the_example_is_there_without_javascript(site, browser, lang):
    with browser.new_context(java_script_enabled=False) as context:
        page = context.new_page()
        page.goto(calculator_url(site, "two-by-two", lang))
        root = settled(page, "static")
        expect(shown(root, "ppv")).to_have_text({"en": "57.4%", "el": "57,4%"}[lang])
        expect(root.locator("svg").first).to_be_visible()
        root.locator("details:has(math) summary").click()
        expect(root.locator("mfrac").first).to_be_visible()
