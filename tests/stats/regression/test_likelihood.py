"""Each row's share of the likelihood, against SciPy."""

import numpy as np
import pytest
from scipy.special import expit, log_expit

from diagcore.stats.regression.likelihood import chances


@pytest.mark.parametrize("hopeless", [[], [-710.0, -1e4, -1e30]])
def test_nearly_certain_rows_keep_their_digits(hopeless):
    sizes = np.geomspace(1e-9, 680, 200)
    margins = np.r_[0, sizes, -sizes, 800, 1e30, hopeless]
    expected = -log_expit(margins), expit(-margins), expit(margins) * expit(-margins)
    for found, wanted in zip(chances(margins.tolist()), expected, strict=True):
        assert list(found) == pytest.approx(wanted, rel=1e-14, abs=1e-307)
