"""A visit that does not go straight: slow and failed starts, other pages, the other language, a new build."""

import re

import pytest
from playwright.sync_api import expect

from tests.browser.reader import calculator_url, fill, follow, let_through, settled, shown, switch_language

WORKER = "**/worker.js"


def test_typing_while_the_runtime_loads_is_computed_afterwards(site, page):
    waiting = []
    page.context.route("**/core.zip.brotli", lambda route: waiting.append(route))
    page.goto(calculator_url(site, "post-test"))
    root = settled(page, "loading")
    expect(root.locator("progress")).to_be_visible()
    expect(root.locator("progress")).to_have_attribute("value", re.compile(r"^[1-9]"))
    expect(shown(root, "posttest_positive")).to_be_visible()
    fill(root, pretest="50%")
    expect(shown(root, "posttest_positive")).to_be_hidden()  # it answers other numbers
    let_through(page, waiting)
    expect(shown(settled(page), "posttest_positive")).to_have_text("75%")


def test_typing_before_the_script_arrives_is_computed_too(site, page):
    waiting = []
    page.route("**/page.js", lambda route: waiting.append(route))
    page.goto(calculator_url(site, "post-test"), wait_until="commit")
    fill(settled(page, "static"), pretest="50%")
    let_through(page, waiting)
    expect(shown(settled(page), "posttest_positive")).to_have_text("75%")


def test_a_slow_old_answer_never_replaces_a_newer_one(site, page):
    page.add_init_script("""
        const send = Worker.prototype.postMessage;
        Worker.prototype.postMessage = function (message) {
          const slow = JSON.stringify(message).includes('"10%"');
          setTimeout(() => send.call(this, message), slow ? 700 : 0);
        };""")
    page.goto(calculator_url(site, "post-test"))
    root = settled(page)
    fill(root, pretest="10%")
    fill(root, pretest="50%", specificity="90%")
    expect(shown(settled(page), "posttest_positive")).to_have_text("90%")
    page.wait_for_timeout(1000)
    expect(shown(root, "posttest_positive")).to_have_text("90%")
    expect(root.locator("[name=pretest]")).to_have_value("50%")


def test_leaving_and_coming_back_still_calculates(site, page):
    page.goto(calculator_url(site, "post-test"))
    fill(settled(page), pretest="50%")
    settled(page)
    follow(page, "/reference/about/")
    page.go_back()
    expect(shown(page, "posttest_positive")).to_have_text("75%")
    fill(settled(page), pretest="10%")
    expect(shown(page, "posttest_positive")).to_have_text("25%")
    expect(page).to_have_url(re.compile("#pretest=10%25&"))
    page.reload()
    expect(shown(settled(page), "posttest_positive")).to_have_text("25%")
    page.evaluate("location.hash = 'pretest=40%&lr_positive=4.8'")
    expect(shown(page, "posttest_positive")).to_have_text("76.2%")


@pytest.mark.parametrize("path", ["calculators/post-test/", ""])
def test_the_language_switch_keeps_page_inputs_and_worker(site, page, path):
    workers = []
    page.on("worker", lambda worker: workers.append(worker))
    page.goto(site.url + path)
    fill(settled(page), pretest="0.1%", lr_positive="1,250")
    switch_language(page, "el")
    root = settled(page)
    assert page.url.partition("#")[0] == f"{site.url}el/{path}"
    expect(root.locator("[name=lr_positive]")).to_have_value("1.250")
    expect(shown(root, "posttest_positive")).to_have_text("55,6%")
    switch_language(page, "en")
    expect(shown(settled(page), "posttest_positive")).to_have_text("55.6%")
    assert len(workers) == 1


@pytest.mark.parametrize(
    "lost",
    [WORKER, "**/*.wasm", "**/pyodide.asm.mjs", "**/*.wasm.brotli", "**/stdlib.zip.brotli", "**/page.js"],
)
def test_a_failed_start_gives_a_message_and_a_retry_that_works(site, page, lost):
    page.context.route(lost, lambda route: route.abort())
    page.goto(calculator_url(site, "post-test", "el", "pretest=50%25&lr_positive=3"))
    root = settled(page, "error")
    expect(root.get_by_role("alert")).to_contain_text("δεν μπόρεσε να ξεκινήσει")
    expect(page.locator("h1")).to_be_visible()
    page.context.unroute(lost)
    root.locator("[data-retry]").click()
    expect(shown(settled(page), "posttest_positive")).to_have_text("75%")


def test_a_file_that_is_cut_short_is_a_failed_start(site, page):
    page.context.route("**/core.zip.brotli", lambda route: route.fulfill(body=route.fetch().body()[:9000]))
    page.goto(calculator_url(site, "post-test"))
    expect(settled(page, "error")).to_have_attribute("data-failure", "runtime")


def test_a_runtime_that_never_answers_is_given_up(site, page):
    page.clock.install()
    page.context.route(WORKER, lambda route: route.fulfill(content_type="text/javascript", body=""))
    with page.expect_worker():
        page.goto(calculator_url(site, "post-test"))
    fill(settled(page, "loading"), pretest="50%")
    page.clock.fast_forward(60_000)
    page.context.unroute(WORKER)
    settled(page, "error").locator("[data-retry]").click()
    expect(shown(settled(page), "posttest_positive")).to_have_text("75%")


def test_a_new_deployment_is_never_mixed_with_the_running_one(host, page):
    page.goto(calculator_url(host, "post-test"))
    settled(page)
    host.deploy()
    with page.expect_worker() as worker:
        page.locator('a[href$="/calculators/odds/"]').first.evaluate("link => link.click()")
    assert "/newer/" in worker.value.url
    expect(settled(page)).to_have_attribute("data-build", "newer")


def test_a_page_that_outlived_its_runtime_reloads_with_its_inputs(host, page):
    waiting = []
    page.context.route(WORKER, lambda route: waiting.append(route), times=1)
    with page.expect_request(WORKER):
        page.goto(calculator_url(host, "post-test"))
    fill(settled(page, "loading"), pretest="1 in 2")
    host.deploy()
    let_through(page, waiting)
    settled(page, "error").locator("[data-retry]").click()
    expect(shown(settled(page), "posttest_positive")).to_have_text("75%")


def test_a_page_fetches_only_what_it_needs(site, page):
    fetched = []
    page.context.on("request", lambda request: fetched.append(request.url.rpartition("/")[2]))
    page.goto(f"{site.url}reference/about/", wait_until="networkidle")
    assert not {"page.js", "worker.js", "pyodide.asm.wasm.brotli"} & set(fetched)
    follow(page, "/calculators/two-by-two/")
    settled(page)
    assert archives(fetched) >= {"two_by_two"}
    assert not {"files.js", "roc", "threshold", "sheet"} & {*fetched, *archives(fetched)}
    follow(page, "/calculators/roc/")
    settled(page)
    assert archives(fetched) >= {"cutoffs"}
    assert not archives(fetched) & {"xlsx", "xls", "ods", "sav", "fit_errors"}


def archives(names):
    return {name.partition("-")[0] for name in names if name.endswith(".zip.brotli")}
