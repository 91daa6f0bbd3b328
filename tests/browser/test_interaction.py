"""Dragging, rows, bad input, and the tools under a calculator."""

import re
from pathlib import Path
from xml.etree import ElementTree

import pytest
from playwright.sync_api import expect

from tests.browser.reader import calculator_url, fill, settled, shown, values


def test_the_nomogram_follows_pointer_keyboard_and_slider(site, page):
    page.goto(calculator_url(site, "post-test"))
    root = settled(page)
    pretest, handle = root.locator("[name=pretest]"), root.locator("[data-handle=pretest]")
    handle.hover()
    tick = root.locator("svg text", has_text="90%").first.bounding_box()
    page.mouse.down()
    page.mouse.move(tick["x"], tick["y"] + tick["height"] / 2, steps=8)
    page.mouse.up()
    expect(pretest).to_have_value("90%")
    expect(shown(root, "posttest_positive")).to_have_text("96.4%")
    page.keyboard.press("ArrowUp")  # up the page, which on this scale is towards 0%
    expect(pretest).to_have_value("89%")
    expect(handle).to_be_focused()
    root.locator("[data-handle=lr_positive]").press("ArrowUp")
    expect(root.locator("[name=lr_positive]")).to_have_value("3.5")
    root.locator("[data-slider=pretest]").press("Home")
    expect(pretest).to_have_value("0.1%")


def test_bad_input_is_kept_and_the_answer_withdrawn(site, page):
    page.goto(calculator_url(site, "post-test", "el"))
    root = settled(page)
    fill(root, sensitivity="85", pretest="1")
    settled(page, "error")
    field = root.locator("[name=pretest]")
    expect(field).to_have_attribute("aria-invalid", "true")
    expect(field).to_have_accessible_description(
        "Το σκέτο 1 μπορεί να σημαίνει δύο πράγματα. Γράψτε 1% (ή 0,01) ή 100%."
    )
    expect(field).to_be_focused()
    expect(root.locator("[name=sensitivity]")).to_have_value("85")
    assert values(root) == {}
    page.keyboard.type("0")
    expect(shown(root, "posttest_positive")).to_have_text("23,9%")


def test_rows_are_added_and_removed(site, page):
    page.goto(calculator_url(site, "sequential", fragment="pretest=20%&lr_1=4"))
    root = settled(page)
    root.get_by_role("button", name="Add a finding").click()
    fill(
        root,
        name_2="<b>x</b>",
        given_2="accuracy",
        sensitivity_2="60",
        specificity_2="80",
        result_2="positive",
    )
    expect(shown(root, "posttest")).to_have_text("75%")
    expect(root.locator("th", has_text="<b>x</b>")).to_be_visible()
    root.get_by_role("button", name="Remove: Finding 1").click()
    expect(shown(root, "posttest")).to_have_text("42.9%")
    expect(root.locator("[name=sensitivity_1]")).to_have_value("60")


def test_one_click_carries_the_numbers_on(site, page):
    page.goto(calculator_url(site, "two-by-two", "el", "tp=60&fp=20&fn=40&tn=80&pretest=40%25"))
    settled(page).locator('a[href*="/gain/"]').click()
    expect(shown(page, "gain_total")).to_have_text("41,7")
    assert "/el/calculators/gain/#" in page.url


def test_copying_saving_printing_and_resetting(site, page):
    page.goto(calculator_url(site, "post-test"))
    root = settled(page)
    fill(root, pretest="12.5%")
    expected = values(settled(page))

    def copied(kind):
        root.locator(f"[data-copy={kind}]").click()
        expect(root.locator(".dc-copied textarea")).to_have_value(
            re.compile({"link": "^http", "python": "^import"}[kind])
        )
        return page.evaluate("navigator.clipboard.readText()")

    def saved(kind):
        with page.expect_download() as download:
            root.locator(f"[data-save={kind}]").click()
        assert download.value.suggested_filename == f"post-test.{kind}"
        return Path(download.value.path()).read_bytes()

    program = {}
    exec(copied("python"), program)
    assert program["result"].values == pytest.approx(expected)
    other = page.context.new_page()
    other.goto(copied("link"))
    assert values(settled(other)) == expected
    other.close()
    assert "30%" in "".join(ElementTree.fromstring(saved("svg")).itertext())
    assert saved("png").startswith(b"\x89PNG")
    assert b'"Post-test probability",0.3,' in saved("csv")

    page.evaluate("window.print = () => {}")
    root.locator("[data-print]").click()
    page.emulate_media(media="print")
    expect(root.locator("mfrac").first).to_be_visible()
    expect(page.locator("h1")).to_be_hidden()
    page.emulate_media(media="screen")

    root.locator("[data-reset]").click()
    expect(shown(root, "posttest_positive")).to_have_text("57.4%")
    expect(root.locator("[name=pretest]")).to_have_value("31%")


def test_an_answer_is_announced_once_and_not_at_each_key(site, page):
    page.clock.install()
    page.goto(calculator_url(site, "post-test"))
    root = settled(page)
    page.clock.pause_at(page.evaluate("Date.now() / 1000 + 5"))
    for text in ("4", "42", "42.5"):
        fill(root, pretest=text)
        settled(page)
        page.clock.run_for(200)
        expect(root.locator(".dc-spoken")).to_be_empty()
    page.clock.run_for(1000)
    expect(root.locator(".dc-spoken")).to_contain_text("from 42.5% to 68.9%")
