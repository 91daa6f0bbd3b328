"""The best cut-offs of an ROC curve. They are chosen on the data, so their accuracy is optimistic."""

import math
from itertools import compress, count, repeat
from operator import eq, le

from diagcore.errors import InputError
from diagcore.stats.checks import check_open_probabilities
from diagcore.stats.data.roc import Cutoff, RocCurve


def youden_cutoffs(curve: RocCurve) -> tuple[Cutoff, ...]:
    """Every observed cut-off with the largest sum of sensitivity and specificity, strictest first.

    >>> from diagcore.stats.data.roc import roc_curve
    >>> [best.value for best in youden_cutoffs(roc_curve([1, 1, 0, 0], [2, 4, 1, 3]))]
    [4.0, 2.0]
    """
    m, n = curve.diseased, curve.healthy
    scores = [tp * n - fp * m for tp, fp in zip(curve.tp, curve.fp, strict=True)]
    return tuple(map(curve.point, compress(count(1), map(eq, scores, repeat(max(scores))))))


def cost_cutoffs(
    curve: RocCurve, *, cost_fn: float, cost_fp: float, prevalence: float | None = None
) -> tuple[Cutoff, ...]:
    """Every cut-off with the least expected cost of false negatives and false positives, strictest first.

    >>> from diagcore.stats.data.roc import roc_curve
    >>> [best.value for best in cost_cutoffs(roc_curve([1, 1, 0, 0], [2, 4, 1, 3]), cost_fn=3, cost_fp=1)]
    [2.0]

    `prevalence` defaults to that of the data. Calling nobody positive can be best: its value is None.
    """
    for name, cost in (("cost_fn", cost_fn), ("cost_fp", cost_fp)):
        if not 0 < cost < math.inf:
            raise InputError(name, f"{name} must be above 0 and finite, not {cost!r}")
    m, larger = curve.diseased, max(cost_fn, cost_fp)
    miss, alarm = cost_fn / larger, cost_fp / larger
    if prevalence is not None:
        check_open_probabilities(prevalence=prevalence)
        miss, alarm = miss * prevalence / m, alarm * (1 - prevalence) / curve.healthy
    costs = [miss * m, *(miss * (m - tp) + alarm * fp for tp, fp in zip(curve.tp, curve.fp, strict=True))]
    least = min(costs) * (1 + 1e-13)  # three errors at 0.1 tie with one at 0.3
    return tuple(map(curve.point, compress(count(), map(le, costs, repeat(least)))))
