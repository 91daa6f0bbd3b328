"""A reader's own file, in the trimmed runtime."""

import datetime
import io
import random
from pathlib import Path

import numpy as np
import openpyxl
import pytest
import statsmodels.api as sm
from playwright.sync_api import expect

from tests.archives import members
from tests.browser.reader import calculator_url, fill, follow, settled, shown, switch_language, values
from tests.saving import AREA, STUDY, as_csv, as_ods, as_strict, as_xls

ROWS = [("δείκτης", "νόσος"), (2.125, "Ναι"), (3.5, "Ναι"), (1.25, "Όχι"), (2.125, "Όχι"), (None, "Όχι")]
TEXT = "".join(f"{'' if x is None else str(x).replace('.', ',')};{y}\r\n" for x, y in ROWS)


def choose(page, name, data, state="ready"):
    root = page.locator("[data-calculator]")
    root.locator("[name=file]").set_input_files({"name": name, "mimeType": "", "buffer": data})
    expect(root.locator(".dc-drop b")).to_have_text(name)
    return settled(page, state)


def workbook():
    book, saved = openpyxl.Workbook(), io.BytesIO()
    for row in ROWS:
        book.active.append([*row, "ημέρα" if row is ROWS[0] else datetime.date(2024, 5, 1)])
    second = book.create_sheet("Ανάποδα")
    for x, y in ROWS:
        second.append([-x if isinstance(x, float) else x, y])
    book.save(saved)
    return saved.getvalue()


def test_a_greek_csv_and_a_workbook_are_read_and_nothing_leaves(site, page):
    requests = []
    page.context.on("request", lambda request: requests.append(request))
    page.goto(calculator_url(site, "roc", "el"))
    settled(page)
    for encoding in ("cp1253", "iso8859-7", "utf-8", "utf-8-sig", "utf-16", "utf-16-be"):
        root = choose(page, f"{encoding}.csv", TEXT.encode(encoding))
        expect(root.locator("[name=marker]")).to_have_value("δείκτης")
        found = values(root)
        assert (found["auc"], found["rows_used"], found["rows_excluded"]) == (0.875, 4, 1)
    root = choose(page, "latin.csv", "Größe,krank\n2,1\n1,0\n".encode("cp1252"))
    expect(root.locator("[name=marker]")).to_have_value("Größe")
    assert values(choose(page, "μελέτη.xlsx", workbook()))["auc"] == 0.875
    fill(root, sheet="Ανάποδα")
    expect(shown(root, "auc")).to_have_text("0,125")
    expect(
        choose(page, "old.xls", b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1" + bytes(600), "error")
    ).to_contain_text("κατεστραμμένο")

    for request in requests:
        assert (request.method, request.post_data) == ("GET", None)
        assert (
            site.root / request.url.removeprefix(site.url)
        ).exists()  # the name of a file, and nothing more
    assert "#" not in page.url
    assert page.evaluate(
        "async () => [localStorage.length, sessionStorage.length, ...await indexedDB.databases()]"
    ) == [0, 0]


def test_the_file_stays_open_across_tools_and_languages(site, page):
    page.goto(calculator_url(site, "roc"))
    settled(page)
    choose(page, "mine.csv", b"y,<img src=x onerror=alert(1)>\n0,1\n1,2\n0,3\n1,4\n0,5\n1,6\n")
    follow(page, "/calculators/logistic-fit/")
    expect(shown(page, "coef_intercept")).to_have_text("−1.265")
    switch_language(page, "el")
    expect(shown(settled(page), "coef_intercept")).to_have_text("−1,265")
    expect(page.locator(".dc-figure svg")).to_contain_text("<img src=x")
    assert page.locator(".dc img").count() == 0
    page.locator('.dc-next a[href*="/decision-curve/"]').click()
    expect(shown(page, "calibration_slope")).to_have_text("1")
    assert values(settled(page))["rows_used"] == 6


@pytest.mark.parametrize("how", ["paste", "drop"])
def test_pasting_and_dropping(site, page, how):
    page.goto(calculator_url(site, "roc"))
    root = settled(page)
    cells = TEXT.replace(";", "\t")
    if how == "paste":
        page.evaluate("text => navigator.clipboard.writeText(text)", cells)
        root.locator("[data-paste]").press("ControlOrMeta+v")
    else:
        carry = "text => { const d = new DataTransfer(); d.items.add(new File([text], 'a')); return d }"
        root.dispatch_event("drop", {"dataTransfer": page.evaluate_handle(carry, cells)})
    expect(shown(root, "auc")).to_have_text("0.875")
    root.locator("[data-handle=cutoff]").press("Home")
    expect(shown(root, "tp")).to_have_text("2")


def test_long_work_shows_progress_and_can_be_cancelled(site, page):
    dice = random.Random(1)
    data = "y,a,b\n" + "".join(
        f"{dice.random() < 0.4:d},{dice.random()},{dice.random()}\n" for _ in range(20_000)
    )
    page.goto(calculator_url(site, "logistic-fit"))
    settled(page)
    root = choose(page, "long.csv", data.encode())
    root.locator('[data-name=predictors][data-value="b"]').click()
    expect(shown(root, "coef_b")).to_be_visible()
    fill(root, bootstrap="1000")
    expect(root.locator("progress")).to_have_attribute("max", "1000")
    root.locator("[data-cancel]").click()
    expect(root.get_by_role("alert")).to_contain_text("Cancelled")
    fill(root, bootstrap="0", method="firth")
    assert values(settled(page))["rows_used"] == 20_000


def test_a_file_past_the_limit_is_refused(site, page, tmp_path):
    (large := tmp_path / "large.csv").write_bytes(b"y,x\n" + b"1,2\n" * 14_000_000)
    page.goto(calculator_url(site, "roc"))
    settled(page).locator("[name=file]").set_input_files(large)
    expect(settled(page, "error").locator(".dc-withdrawn")).to_contain_text("50 MB")


def test_a_doubt_marks_the_answer_until_one_press_settles_it(site, page):
    page.goto(calculator_url(site, "roc", "el"))
    settled(page)
    root = choose(
        page, "codes.csv", as_csv([*STUDY, [13, 0, 999], [14, 0, 999], ["Min", 0, 1], ["Max", 1, 999]])
    )
    expect(root.locator(".dc-provisional")).to_contain_text("Προσωρινό")
    expect(root.locator(".dc-doubts p")).to_contain_text("2 τιμές είναι 999, ενώ η επόμενη είναι 6,5")
    root.locator(".dc-doubts button").first.click()
    expect(shown(root, "auc")).to_have_text("0,8889")
    expect(root.locator(".dc-provisional")).to_have_count(0)
    expect(root.locator("[data-check] summary")).to_be_focused()
    follow(page, "/calculators/logistic-fit/")  # the choice stays with the file
    expect(shown(page, "rows_excluded")).to_have_text("2")


def test_each_format_fetches_its_own_reader_and_no_other(site, page):
    fetched = []
    page.context.on("request", lambda request: fetched.append(request.url))
    page.goto(calculator_url(site, "roc"))
    settled(page)
    files = {
        "txt": as_csv(STUDY, " "),
        "xls": as_xls(STUDY),
        "ods": as_ods(STUDY),
        "sav": (Path(__file__).parents[1] / "reference/sav/iso-8859-7.sav").read_bytes(),
        "xlsx": as_strict(STUDY),
    }
    for count, (kind, data) in enumerate(files.items()):
        root = choose(page, f"study.{kind}", data)
        assert values(root)["auc"] == pytest.approx(AREA)
        archives = members(site.root / url.removeprefix(site.url) for url in fetched if ".zip." in url)
        names = {name.partition("/tables/")[2] for inside in archives.values() for name in inside}
        readers = [each for each in files if f"formats/{each}.pyc" in names]
        assert readers == list(files)[1 : count + 1]


def test_a_large_fit_with_gaps_matches_statsmodels(site, page):
    dice = np.random.default_rng(2)
    x = dice.lognormal(size=(5000, 4)).round(2)
    y = dice.logistic(size=5000) < x @ [0.5, -0.5, 0.2, 0] - 1
    lines = [",".join(map(str, [int(ill), *row])) for ill, row in zip(y, x, strict=True)]
    page.goto(calculator_url(site, "logistic-fit"))
    choose(page, "large.csv", "\n".join(["outcome,a,b,c,d", "1,NA,1,1,1", "0,1,,1,1", *lines, ""]).encode())
    page.fill("[name=predictors]", "a, b, c, d")
    expect(page.locator("[data-key=coef_d]")).to_be_attached()
    found, expected = values(settled(page)), sm.Logit(y, sm.add_constant(x)).fit(disp=0)
    for key, numbers in (("coef", expected.params), ("se", expected.bse)):
        assert [found[f"{key}_{name}"] for name in ("intercept", *"abcd")] == pytest.approx(numbers, rel=1e-6)
    assert found["rows_excluded"] == 2
