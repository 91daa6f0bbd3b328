"""A visit that does not go straight: slow and failed starts, other pages, the other language, a new build."""

import re
import shutil

import pytest
from playwright.sync_api import expect

from tests.browser.reader import calculator_url, fill, follow, settled, shown, switch_language

WORKER = "**/worker.js"


def test_typing_while_the_runtime_loads_is_computed_afterwards(site, page):
    waiting = []
    page.context.route("**/core.zip", lambda route: waiting.append(route))
    page.goto(calculator_url(site, "post-test"))
    root = settled(page, "loading")
    expect(root.locator("progress")).to_be_visible()
    expect(root.locator("progress")).to_have_attribute("value", re.compile(r"^[1-9]"))
    expect(shown(root, "posttest_positive")).to_be_visible()
    fill(root, pretest="50%")
    expect(shown(root, "posttest_positive")).to_be_hidden()  # it answers other numbers
    waiting[0].continue_()
    expect(shown(settled(page), "posttest_positive")).to_have_text("75%")


def test_typing_before_the_script_arrives_is_computed_too(site, page):
    waiting = []
    page.route("**/page.js", lambda route: waiting.append(route))
    page.goto(calculator_url(site, "post-test"), wait_until="commit")
    fill(settled(page, "static"), pretest="50%")
    waiting[0].continue_()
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


@pytest.mark.parametrize("lost", [WORKER, "**/*.wasm", "**/pyodide.asm.mjs", "**/stdlib.zip", "**/page.js"])
def test_a_failed_start_gives_a_message_and_a_retry_that_works(site, page, lost):
    page.context.route(lost, lambda route: route.abort())
    page.goto(calculator_url(site, "post-test", "el", "pretest=50%25&lr_positive=3"))
    root = settled(page, "error")
    expect(root.get_by_role("alert")).to_contain_text("δεν μπόρεσε να ξεκινήσει")
    expect(page.locator("h1")).to_be_visible()
    page.context.unroute(lost)
    root.locator("[data-retry]").click()
    expect(shown(settled(page), "posttest_positive")).to_have_text("75%")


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


@pytest.fixture
def redeploy(site, tmp_path):
    """Replaces the site by one whose runtime has another name, as any change to diagcore would give it."""
    original = site.root

    def deploy():
        site.root = shutil.copytree(original, tmp_path / "site")
        build = next(site.root.glob("assets/diagcore/*/page.js")).parent
        for file in (*site.root.rglob("*.html"), *build.glob("*.js")):
            file.write_text(file.read_text(encoding="utf-8").replace(build.name, "newer"), encoding="utf-8")
        build.rename(build.with_name("newer"))

    yield deploy
    site.root = original


def test_a_new_deployment_is_never_mixed_with_the_running_one(site, page, redeploy):
    page.goto(calculator_url(site, "post-test"))
    settled(page)
    redeploy()
    with page.expect_worker() as worker:
        page.locator('a[href$="/calculators/odds/"]').first.evaluate("link => link.click()")
    assert "/newer/" in worker.value.url
    expect(settled(page)).to_have_attribute("data-build", "newer")


def test_a_page_that_outlived_its_runtime_reloads_with_its_inputs(site, page, redeploy):
    waiting = []
    page.context.route(WORKER, lambda route: waiting.append(route), times=1)
    with page.expect_request(WORKER):
        page.goto(calculator_url(site, "post-test"))
    fill(settled(page, "loading"), pretest="1 in 2")
    redeploy()
    waiting[0].continue_()
    settled(page, "error").locator("[data-retry]").click()
    expect(shown(settled(page), "posttest_positive")).to_have_text("75%")


def test_a_page_fetches_only_what_it_needs(site, page):
    fetched = []
    page.context.on("request", lambda request: fetched.append(request.url.rpartition("/")[2]))
    page.goto(f"{site.url}reference/about/", wait_until="networkidle")
    assert not {"page.js", "worker.js", "pyodide.asm.wasm"} & set(fetched)
    follow(page, "/calculators/two-by-two/")
    settled(page)
    assert not {"data.zip", "files.js", "exercises.zip", "workbooks.zip"} & set(fetched)
    follow(page, "/calculators/roc/")
    settled(page)
    assert "data.zip" in fetched
    assert "workbooks.zip" not in fetched
