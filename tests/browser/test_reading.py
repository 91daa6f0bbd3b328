"""A reader pays for what they use: a page that is only read is light, and Python waits until it is wanted."""

import html
import re
import unicodedata

import pytest
from playwright.sync_api import expect

from tests.browser.reader import PREFIX, let_through, settled, shown

CHAPTER, TEST = "learn/likelihood-ratios/", "tests/d-dimer-pulmonary-embolism/"


def heaviest(site, lang, folder):
    file = max(site.root.glob(f"{PREFIX[lang]}{folder}/*/index.html"), key=lambda file: file.stat().st_size)
    return f"{site.url}{file.parent.relative_to(site.root).as_posix()}/"


def asleep(page, url):
    page.goto(url)
    page.wait_for_function("!!customElements.get('dc-calculator')")
    return page.locator("[data-calculator]").first


@pytest.mark.parametrize("lang", PREFIX)
@pytest.mark.parametrize("folder", ["learn", "tests"])
def test_a_page_read_to_its_end_takes_at_most_400_kb_and_stores_nothing(site, browser, lang, folder):
    with browser.new_context() as context:
        page, requests = context.new_page(), []
        context.on("requestfinished", lambda request: requests.append(request))
        page.clock.install()
        asleep(page, heaviest(site, lang, folder))
        page.wait_for_load_state("networkidle")
        page.clock.run_for(60_000)
        while page.evaluate("scrollY + innerHeight < document.body.scrollHeight - 1"):
            page.mouse.wheel(0, 700)
            page.wait_for_timeout(100)
        page.wait_for_timeout(500)
        sizes = [request.sizes() for request in requests]
        assert (
            100_000 < sum(each["responseBodySize"] + each["responseHeadersSize"] for each in sizes) <= 400_000
        )
        assert (page.workers, page.evaluate("caches.keys()")) == ([], [])


def test_a_calculator_that_stays_in_view_wakes_and_the_others_sleep_on(site, page):
    root = asleep(page, site.url + CHAPTER)
    root.evaluate("root => root.scrollIntoView({block: 'center'})")
    expect(root).to_have_attribute("data-state", "ready")
    expect(page.locator("[data-calculator]").last).to_have_attribute("data-state", "static")


def test_with_save_data_only_a_touch_starts_python(site, page):
    page.add_init_script("Object.defineProperty(navigator, 'connection', {value: {saveData: true}})")
    page.clock.install()
    root = asleep(page, site.url + CHAPTER)
    root.evaluate("root => root.scrollIntoView({block: 'center'})")
    page.wait_for_timeout(300)
    page.clock.run_for(60_000)
    expect(root).to_have_attribute("data-state", "static")
    root.locator("input").first.focus()
    expect(root).to_have_attribute("data-state", "ready")


def test_what_is_typed_while_python_starts_is_kept(site, page):
    waiting = []
    page.context.route("**/core.zip.brotli", lambda route: waiting.append(route))
    root = asleep(page, site.url + TEST)
    root.locator("[name=lr_positive]").fill("3")
    root.locator("[name=pretest]").fill("")
    root.locator("[name=pretest]").press_sequentially("50%")
    expect(root.locator("[data-headline]")).to_be_hidden()
    expect(root.locator(".dc-echo").first).to_be_hidden()
    expect(root).to_have_attribute("data-slow", "")
    shown_instead = "headline => getComputedStyle(headline, '::after').content"
    assert root.locator("[data-headline]").evaluate(shown_instead) == '"Working…"'
    let_through(page, waiting)
    expect(shown(settled(page), "posttest_positive")).to_have_text("75%")


def test_the_formula_font_has_every_character_of_our_formulas(site, page):
    formulas = (
        formula
        for file in site.root.rglob("index.html")
        for formula in re.findall(r"(?s)<math.*?</math>", file.read_text("utf-8"))
    )
    used = {char for formula in formulas for char in html.unescape(re.sub("<[^>]*>", "", formula))}
    drawn = [char for char in used if unicodedata.category(char)[0] not in "CZ"]
    page.goto(site.url + CHAPTER)
    # A character that the font lacks takes the width of whichever font comes next.
    lacking = page.evaluate(
        """async chars => {
          await document.fonts.load('99px "STIX Two Math"');
          const pen = new OffscreenCanvas(1, 1).getContext("2d");
          const width = (char, next) =>
            ((pen.font = `99px "STIX Two Math", ${next}`), pen.measureText(char).width);
          return chars.filter(char => width(char, "monospace") != width(char, "sans-serif"));
        }""",
        [*drawn, "𝑃", "Ж"],
    )
    assert lacking == ["Ж"]
