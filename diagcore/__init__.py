"""The mathematics of diagnostic tests, from the 2x2 table to logistic regression.

The typed functions take numbers and return frozen dataclasses. Probabilities run from 0 to 1,
`math.inf` is infinite, None is undefined, and bad input raises `InputError`, a `ValueError`.

>>> import diagcore
>>> round(diagcore.two_by_two(tp=27, fp=20, fn=3, tn=46).ppv.value, 4)
0.5745

`run` is any calculator of the site: text as typed goes in; values, sentences and HTML come out.
"""

from diagcore.errors import InputError
from diagcore.running import Result, run
from diagcore.stats.bayes import expit, logit, odds, posttest_probability, probability_from_odds
from diagcore.stats.frequencies import Frequencies, natural_frequencies
from diagcore.stats.intervals import Estimate, proportion
from diagcore.stats.ratios import (
    BinaryTest,
    PostTest,
    accuracy_from_ratios,
    bedside_estimate,
    likelihood_ratios,
    post_test,
)
from diagcore.stats.table import TwoByTwo, posttest_interval, two_by_two

__all__ = [
    "BinaryTest",
    "Estimate",
    "Frequencies",
    "InputError",
    "PostTest",
    "Result",
    "TwoByTwo",
    "accuracy_from_ratios",
    "bedside_estimate",
    "expit",
    "likelihood_ratios",
    "logit",
    "natural_frequencies",
    "odds",
    "post_test",
    "posttest_interval",
    "posttest_probability",
    "probability_from_odds",
    "proportion",
    "run",
    "two_by_two",
]
