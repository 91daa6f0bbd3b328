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
from diagcore.stats.decision import (
    ExpectedUtilities,
    Thresholds,
    expected_utilities,
    thresholds,
    treatment_threshold,
)
from diagcore.stats.dependence import Association, Dependence, dependence
from diagcore.stats.differential import Differential, differential
from diagcore.stats.equation import LocalIntercept, Prediction, local_intercept, logistic_model
from diagcore.stats.frequencies import Frequencies, natural_frequencies
from diagcore.stats.intervals import Estimate, proportion
from diagcore.stats.levels import Levels, multilevel
from diagcore.stats.prior import Concentration, Crossings, Gain, concentration, crossings, entropy, gain
from diagcore.stats.ratios import (
    BinaryTest,
    PostTest,
    accuracy_from_ratios,
    bedside_estimate,
    likelihood_ratios,
    post_test,
)
from diagcore.stats.scales import Chance, chance
from diagcore.stats.several import Combination, Comparison, combine_tests, compare_tests, sequential
from diagcore.stats.table import TwoByTwo, posttest_interval, two_by_two

__all__ = [
    "Association",
    "BinaryTest",
    "Chance",
    "Combination",
    "Comparison",
    "Concentration",
    "Crossings",
    "Dependence",
    "Differential",
    "Estimate",
    "ExpectedUtilities",
    "Frequencies",
    "Gain",
    "InputError",
    "Levels",
    "LocalIntercept",
    "PostTest",
    "Prediction",
    "Result",
    "Thresholds",
    "TwoByTwo",
    "accuracy_from_ratios",
    "bedside_estimate",
    "chance",
    "combine_tests",
    "compare_tests",
    "concentration",
    "crossings",
    "dependence",
    "differential",
    "entropy",
    "expected_utilities",
    "expit",
    "gain",
    "likelihood_ratios",
    "local_intercept",
    "logistic_model",
    "logit",
    "multilevel",
    "natural_frequencies",
    "odds",
    "post_test",
    "posttest_interval",
    "posttest_probability",
    "probability_from_odds",
    "proportion",
    "run",
    "sequential",
    "thresholds",
    "treatment_threshold",
    "two_by_two",
]
