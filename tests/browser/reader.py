"""What a reader does on a page, and what they see there."""

import time

from playwright.sync_api import expect

PREFIX = {"en": "", "el": "el/"}


def calculator_url(site, name, lang="en", fragment=""):
    return f"{site.url}{PREFIX[lang]}calculators/{name}/{fragment and '#'}{fragment}"


def settled(page, state="ready", index=0):
    """Touches a calculator if it is asleep, waits for it to finish, and returns it."""
    root = page.locator("[data-calculator]").nth(index)
    if state != "static":
        root.evaluate("""async root => {
          const isDefined = () => root.conversation || root.dataset.state != "static" || !root.isConnected;
          while (!isDefined()) await new Promise(resolve => setTimeout(resolve, 20));
          if (root.dataset.state == "static") root.click();
        }""")
    expect(root).to_have_attribute("data-state", state)
    return root


def fill(root, **inputs):
    for name, text in inputs.items():
        field = root.locator(f'[name="{name}"]')
        if field.evaluate("field => field.tagName") == "SELECT":
            field.select_option(text)
        else:
            field.fill(text)


def shown(root, key):
    return root.locator(f'data[data-key="{key}"]')


def values(root):
    pairs = root.locator("data[data-key]").evaluate_all(
        "all => all.map(each => [each.dataset.key, each.value])"
    )
    return {key: float(value) if value else None for key, value in pairs}


def follow(page, address_ending):
    """Clicks a link to another page, wherever in the navigation it is, and waits for that page."""
    link = page.locator(f'a[href$="{address_ending}"]').first
    target = link.evaluate("link => link.href")
    link.evaluate("link => link.click()")
    expect(page.locator("link[rel=canonical]")).to_have_attribute("href", target)


def switch_language(page, lang):
    page.click(".site-language")
    expect(page.locator("html")).to_have_attribute("lang", lang)


def let_through(page, waiting):
    """Lets the request that a route holds in `waiting` go on, as soon as the page has made it."""
    deadline = time.monotonic() + 60
    while not waiting:
        assert time.monotonic() < deadline, "the page never made the request"
        page.wait_for_timeout(50)
    waiting[0].continue_()
