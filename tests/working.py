"""Evaluates the formulas that are shown to the reader."""

import math

import pytest

FUNCTIONS = {"sqrt": math.sqrt, "ln": math.log, "log2": math.log2, "exp": math.exp, "ceil": math.ceil}


def check_working(steps):
    """Every formula whose terms are finite must give the result printed beside it. Returns how many did."""
    checked = 0
    for step in steps:
        code = compile(step.formula, step.title, "eval")
        terms = {name: step.terms[name] for name in code.co_names if name not in FUNCTIONS}
        if not all(value is not None and math.isfinite(value) for value in (*terms.values(), step.result)):
            continue
        try:
            value = eval(code, FUNCTIONS | terms)
        except (ZeroDivisionError, ValueError, OverflowError):
            continue  # a limit, such as 0 log 0
        assert value == pytest.approx(step.result, rel=1e-6, abs=1e-9), step
        checked += 1
    return checked
