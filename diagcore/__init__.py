"""The mathematics of diagnostic tests, from the 2x2 table to logistic regression.

The typed functions take numbers and return frozen dataclasses. Probabilities run from 0 to 1,
`math.inf` is infinite, None is undefined, and bad input raises `InputError`, a `ValueError`.

>>> import diagcore
>>> round(diagcore.two_by_two(tp=27, fp=20, fn=3, tn=46).ppv.value, 4)
0.5745

`run` is any calculator of the site: text as typed goes in; values, sentences and HTML come out.
"""

from diagcore.errors import InputError
from diagcore.reading.data import DataTable, read_table
from diagcore.running import Result, run
from diagcore.stats.bayes import expit, logit, odds, posttest_probability, probability_from_odds
from diagcore.stats.data.comparison import MarkerComparison, compare_markers
from diagcore.stats.data.cutoffs import cost_cutoffs, youden_cutoffs
from diagcore.stats.data.decision import DecisionCurve, NetBenefit, decision_curve
from diagcore.stats.data.errors import DataError
from diagcore.stats.data.logistic import LogisticFit, fit_logistic
from diagcore.stats.data.optimism import Optimism, bootstrap_optimism
from diagcore.stats.data.roc import Cutoff, RocCurve, roc_curve
from diagcore.stats.data.summaries import Band, marker_intervals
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
from diagcore.stats.planning import SampleSize, TruePrevalence, sample_size, true_prevalence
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
    "Band",
    "BinaryTest",
    "Chance",
    "Combination",
    "Comparison",
    "Concentration",
    "Crossings",
    "Cutoff",
    "DataError",
    "DataTable",
    "DecisionCurve",
    "Dependence",
    "Differential",
    "Estimate",
    "ExpectedUtilities",
    "Frequencies",
    "Gain",
    "InputError",
    "Levels",
    "LocalIntercept",
    "LogisticFit",
    "MarkerComparison",
    "NetBenefit",
    "Optimism",
    "PostTest",
    "Prediction",
    "Result",
    "RocCurve",
    "SampleSize",
    "Thresholds",
    "TruePrevalence",
    "TwoByTwo",
    "accuracy_from_ratios",
    "bedside_estimate",
    "bootstrap_optimism",
    "chance",
    "combine_tests",
    "compare_markers",
    "compare_tests",
    "concentration",
    "cost_cutoffs",
    "crossings",
    "decision_curve",
    "dependence",
    "differential",
    "entropy",
    "expected_utilities",
    "expit",
    "fit_logistic",
    "gain",
    "likelihood_ratios",
    "local_intercept",
    "logistic_model",
    "logit",
    "marker_intervals",
    "multilevel",
    "natural_frequencies",
    "odds",
    "post_test",
    "posttest_interval",
    "posttest_probability",
    "probability_from_odds",
    "proportion",
    "read_table",
    "roc_curve",
    "run",
    "sample_size",
    "sequential",
    "thresholds",
    "treatment_threshold",
    "true_prevalence",
    "two_by_two",
    "youden_cutoffs",
]
