import diagcore


def test_a_dataclass_is_a_table_with_intervals_and_plain_text():
    html = diagcore.two_by_two(tp=27, fp=20, fn=3, tn=46)._repr_html_()
    assert "<th>sensitivity</th><td><b>0.9</b> (0.7438 to 0.9654; wilson)</td>" in html
    fit = diagcore.fit_logistic([0, 1, 0, 1, 0, 1], {"<i>": [1, 2, 3, 4, 5, 6]})._repr_html_()
    assert "<td>&lt;i&gt;</td>" in fit
    assert "risks" not in fit


def test_infinite_undefined_and_arrays_are_shown():
    assert "<td>∞</td>" in diagcore.likelihood_ratios(sensitivity=0.5, specificity=1)._repr_html_()
    assert "<td>[0.5 --]</td>" in diagcore.proportion([1, 0], [2, 0])._repr_html_()


def test_a_result_is_styled_without_touching_the_notebook(page):
    result = diagcore.run("two-by-two", {"tp": "27", "fp": "20", "fn": "3", "tn": "46"}, lang="el")
    page.set_content(f"{result._repr_html_()}<small id=theirs>x</small>")
    display = "element => getComputedStyle(element).display"
    assert page.locator(".dc-output small").first.evaluate(display) == "block"
    assert page.locator("#theirs").evaluate(display) == "inline"
    assert page.locator("[data-key=ppv]").inner_text() == "57,4%"
    assert result.figure()._repr_png_().startswith(b"\x89PNG")
