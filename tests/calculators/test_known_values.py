"""Published and worked values, and the faults that calculators of this kind are known to have."""

import math
import re

import pytest

import diagcore
from diagcore import InputError

MODEST = "lr_positive=3 lr_negative=0.5"
INF = math.inf


def run(calculator, inputs, lang="en"):
    return diagcore.run(calculator, dict(pair.split("=") for pair in inputs.split()), lang)


def rows(stem, *values):
    return " ".join(f"{stem}_{row}={value}" for row, value in enumerate(values, 1))


def text(result):
    return re.sub(r"<[^>]+>", " ", result.html)


# Expected values are text, and must hold to their last digit.
KNOWN = [
    (
        "two-by-two",
        "tp=27 fp=20 fn=3 tn=46",
        "ppv=.5745 npv=.9388 lr_positive=2.97 lr_negative=.1435 prevalence=.3125 odds_ratio=20.7"
        " relative_risk=9.383 odds_ratio_low=5.623 odds_ratio_high=76.20",
    ),
    ("two-by-two", "tp=27 fp=20 fn=3 tn=46 method=wald", "ppv_low=.4331 ppv_high=.7158"),
    (
        "two-by-two",
        "tp=20 fp=180 fn=10 tn=1,820 pretest=30/2030",
        "ppv=.1000 npv=.9945 lr_positive=7.407 lr_negative=.3663 prevalence_threshold=.2687"
        " false_positive_rate=.0900 false_negative_rate=.3333 posttest_positive=.1000",
    ),
    (
        "two-by-two",
        "tp=8 fp=0 fn=2 tn=20",
        "lr_positive=inf lr_positive_low=4.864 lr_positive_high=inf lr_negative=.2000",
    ),
    ("two-by-two", "tp=0 fp=0 fn=5 tn=20", "ppv=None lr_positive=None npv=.8000 specificity=1.000"),
    ("two-by-two", "tp=9 fp=30 fn=1 tn=60", "sensitivity=.9000 ppv=.2308"),
    (
        "two-by-two",
        "tp=90 fp=10 fn=10 tn=90 pretest=1%",
        "posttest_positive=.0833 posttest_positive_low=.0479 posttest_positive_high=.1411",
    ),
    (
        "frequencies",
        "sensitivity=.9 specificity=.7 pretest=10% population=1000",
        "tp=90.00 fp=270.00 fn=10.00 tn=630.00 ppv=.2500",
    ),
    ("post-test", "pretest=31% lr_positive=3", "posttest_positive=.5741 posttest_negative=None"),
    ("post-test", "pretest=40% lr_positive=4.8", "posttest_positive=.7619"),
    ("post-test", "pretest=45% lr_positive=4.8", "posttest_positive=.797"),
    ("post-test", "pretest=40% lr_positive=2", "estimate_positive=.5500 posttest_positive=.5714"),
    (
        "post-test",
        "pretest=50% lr_positive=5 lr_negative=0.1",
        "estimate_positive=.8000 estimate_negative=.0500",
    ),
    ("post-test", "pretest=0% lr_positive=inf", "posttest_positive=None"),
    ("post-test", "pretest=50% sensitivity=.3 specificity=.4", "posttest_positive=.3333"),
    ("odds", "probability=20%", "odds_for=.2500 odds_against=4.000 logit=-1.386"),
    ("odds", "odds_for=1:4", "probability=.2000"),
    ("odds", "probability=100%", "odds_for=inf odds_against=0.000 logit=inf"),
    (
        "multilevel",
        f"pretest=59% {rows('lr', 39, 11, 4.19, 2.12, 0.92, 0.23)}",
        rows("posttest", ".9825", ".9406", ".8577", ".7531", ".5697", ".2487"),
    ),
    (
        "multilevel",
        f"{rows('diseased', 70, 7, 8)} {rows('healthy', 15, 27, 108)}",
        "lr_1=8.24 lr_2=.458 lr_3=.131",
    ),
    # Hanley and McNeil's ratings; the lower limit is 1.96 DeLong standard errors of .03072 down.
    (
        "multilevel",
        f"{rows('diseased', 33, 11, 2, 2, 3)} {rows('healthy', 2, 11, 6, 6, 33)}",
        "auc=.89317 auc_low=.8330",
    ),
    ("curves", MODEST, "pretest_ppv_half=.2500 pretest_npv_half=.6667 pretest_ppv_equals_npv=.4495"),
    ("threshold", f"{MODEST} threshold=.65", "threshold=.6500 test_threshold=.3824 treat_threshold=.7879"),
    (
        "threshold",
        f"{MODEST} benefit=35 cost=65",
        "threshold=.6500 test_threshold=.3824 treat_threshold=.7879",
    ),
    (
        "threshold",
        f"{MODEST} utility_tp=75 utility_fn=40 utility_fp=35 utility_tn=100",
        "test_threshold=.3824",
    ),
    # By hand: (0.1 × 10 + 3) / (0.1 × 10 + 0.9 × 40) and (0.9 × 10 − 3) / (0.9 × 10 + 0.1 × 40).
    (
        "threshold",
        "sensitivity=90 specificity=90 benefit=40 cost=10 test_harm=3",
        "test_threshold=.1081 treat_threshold=.4615",
    ),
    ("threshold", f"{MODEST} benefit=35 cost=65 test_harm=10", "threshold=.6500 test_threshold=None"),
    (
        "gain",
        f"{MODEST} pretest=40%",
        "gain_positive=.2667 gain_negative=.1500 gain_total=.4167 best_pretest_positive=.3660"
        " best_pretest_negative=.5858 best_pretest_total=.4495",
    ),
    ("concentration", f"{MODEST} pretest=10%", "concentration_factor=2.500 reduction_factor=.5263"),
    ("concentration", f"{MODEST} pretest=0%", "concentration_factor=3.000 reduction_factor=.5000"),
    ("concentration", f"{MODEST} pretest=100%", "concentration_factor=1.000 reduction_factor=1.000"),
    # At 50%, Se / (Se + 1 − Sp) and (1 − Se) / (1 − Se + Sp).
    (
        "compare-tests",
        f"pretest=50% {rows('sensitivity', 90, 90, 90, 60, 80, 95)}"
        f" {rows('specificity', 80, 90, 98, 90, 90, 90)}",
        f"{rows('posttest_positive', '.8182', '.9000', '.9783', '.8571', '.8889', '.9048')}"
        f" {rows('posttest_negative', '.1111', '.1000', '.0926', '.3077', '.1818', '.0526')}",
    ),
    (
        "sequential",
        "pretest=20% lr_1=4 sensitivity_2=60 specificity_2=80 result_2=negative"
        " lr_positive_3=6 lr_negative_3=0.5 result_3=positive",
        "posttest_1=.5000 posttest_2=.3333 posttest=.7500",
    ),
    (
        "dependence",
        "diseased_pp=70 diseased_pn=10 diseased_np=10 diseased_nn=10 healthy_pp=4 healthy_pn=16"
        " healthy_np=16 healthy_nn=64",
        "chi2_diseased=14.0625 phi_diseased=.3750 chi2_healthy=0.000 p_healthy=1.000 lr_pp=17.50"
        " naive_lr_pp=16.00",
    ),
    (
        "differential",
        f"{rows('prior', 30, 5, 65)} {rows('likelihood', 80, 15, 20)}",
        rows("posterior", ".6358", ".0199", ".3444"),
    ),
    # The remainder: 0.65 × (0.80 + 0.15) / 2 over 0.24 + 0.0075 + that.
    (
        "differential",
        f"{rows('prior', 30, 5)} {rows('likelihood', 80, 15)} other=yes",
        "posterior_other=.5551",
    ),
    (
        "differential",
        f"{rows('prior', 50, 50)} {rows('likelihood', 50, 50)} {rows('likelihood2', 70, 10)} result_2=absent",
        "posterior_1=.2500",
    ),
    ("logistic-model", "intercept=-2.7300 coef_1=3.0301 x_1=1", "probability=.5745 odds_ratio_1=20.70"),
    (
        "logistic-model",
        "intercept=-2.7300 study_prevalence=31.25% local_prevalence=10%",
        "intercept_local=-4.1388",
    ),
    ("logistic-model", "intercept=0 rival_factor=3", "probability=.2500"),
    ("sample-size", "sensitivity=.9 prevalence=10% precision=5%", "n=1383.0 n_sensitivity=1383.0"),
    (
        "true-prevalence",
        "positive=23 tested=150 sensitivity=.96 specificity=.89",
        "prevalence=.05098 prevalence_low=0.00000",
    ),
]


@pytest.mark.parametrize(("calculator", "inputs", "expected"), KNOWN)
def test_known_values(calculator, inputs, expected):
    values = run(calculator, inputs).values
    for key, digits in (pair.split("=") for pair in expected.split()):
        if digits in ("None", "inf"):
            assert values[key] == (INF if digits == "inf" else None), key
        else:
            assert values[key] == pytest.approx(
                float(digits), abs=0.501 * 10 ** -len(digits.partition(".")[2])
            ), key


@pytest.mark.parametrize(
    ("calculator", "inputs", "phrase"),
    [
        ("two-by-two", "tp=8 fp=0 fn=2 tn=20", "Koopman"),
        ("two-by-two", "tp=0 fp=0 fn=5 tn=20", "undefined  Nobody tested positive"),
        ("two-by-two", "tp=90 fp=10 fn=10 tn=90 pretest=1%", "do not transfer"),
        (
            "post-test",
            "pretest=50% sensitivity=.3 specificity=.4",
            "a positive result lowers the probability",
        ),
        ("post-test", "pretest=0% lr_positive=inf", "cannot occur"),
        ("post-test", "pretest=50% lr_positive=12 lr_negative=0.3", "large, often decisive"),
        ("odds", "probability=20%", "1:4 for and 4:1 against"),
        ("multilevel", "pretest=59% lr_1=11", "15.83"),
        ("threshold", f"{MODEST} benefit=35 cost=65 test_harm=10", "Testing never pays"),
        ("threshold", f"{MODEST} threshold=65% pretest=30%", "neither tested nor treated"),
        ("threshold", f"{MODEST} threshold=65% pretest=80%", "treated without the test"),
        (
            "compare-tests",
            "pretest=20% name_2=B sensitivity_1=10 specificity_1=98 sensitivity_2=90 specificity_2=90",
            "rule in: B",
        ),
        ("differential", "prior_1=30 likelihood_1=80 other=yes", "the model is unfit"),
        ("true-prevalence", "positive=23 tested=150 sensitivity=.96 specificity=.89", "clipped"),
    ],
)
def test_what_is_said(calculator, inputs, phrase):
    assert " ".join(phrase.split()) in " ".join(text(run(calculator, inputs)).split())


@pytest.mark.parametrize("lr", ["24999", "0.00004", "1e25", "1e-25"])
def test_near_certainty_is_never_shown_as_certainty(lr):
    result = run("post-test", f"pretest=50% lr_positive={lr}")
    assert 0 < result.values["posttest_positive"] < 1
    assert not re.search(r"(?<![\d.])(100|0)%", text(result))


def test_the_caution_grows_with_the_number_of_findings():
    cautions = [
        len(run("sequential", f"pretest=10% {rows('lr', *[2] * count)}").warnings) for count in range(1, 6)
    ]
    assert cautions == [0, 1, 1, 2, 3]


def test_the_tables_of_the_paper_are_there():
    """Tables 8 and 9 at a pre-test probability of 70%."""
    assert "70% 87.5% 53.8% 46.2% 12.5%" in " ".join(text(run("curves", MODEST)).split())
    assert "70% 87.5% 53.8% 17.5 16.2 33.7" in " ".join(text(run("gain", f"{MODEST} pretest=40%")).split())


@pytest.mark.parametrize(
    ("calculator", "inputs", "field", "phrase"),
    [
        ("post-test", "pretest=20% lr_positive=3 lr_negative=2", "lr_negative", "No two-result test"),
        ("post-test", "pretest=1 lr_positive=3", "pretest", "Pre-test probability: A bare 1"),
        (
            "post-test",
            "pretest=20% sensitivity=90 specificity=80 lr_positive=3",
            "lr_positive",
            "one way only",
        ),
        ("post-test", "pretest=20% sensitivity=90", "specificity", "Fill this in"),
        ("post-test", "pretest=20% sensitivty=90", "sensitivty", "Choose from: pretest"),
        ("two-by-two", "", "tp", "Fill this in"),
        ("two-by-two", "tp=0 fp=0 fn=0 tn=0", "tp", "empty"),
        ("two-by-two", "tp=1 fp=1 fn=1 tn=1 method=bayes", "method", "wilson, exact, wald"),
        ("two-by-two", "tp=1 fp=1 fn=1 tn=1 confidence=100%", "confidence", "below 100%"),
        ("differential", f"{rows('prior', 30, 5)} {rows('likelihood', 80, 15)}", "prior_2", "add up to 35%"),
        (
            "differential",
            f"{rows('prior', 70, 50)} {rows('likelihood', 80, 15)} other=yes",
            "prior_2",
            "120%",
        ),
        ("sequential", f"pretest=10% {rows('lr', *[2] * 51)}", "lr_51", "at most 50 rows"),
        ("sequential", "pretest=10% lr_1=2 lr_3=x", "lr_3", "Finding 3"),
        ("logistic-model", "intercept=1 local_prevalence=5%", "study_prevalence", "Fill this in too"),
        ("nothing", "", "id", "two-by-two"),
    ],
)
def test_refusals(calculator, inputs, field, phrase):
    with pytest.raises(InputError, match=re.escape(phrase)) as english:
        run(calculator, inputs)
    with pytest.raises(ValueError, match=r"[α-ω]{4}") as greek:
        run(calculator, inputs, "el")
    assert english.value.field == greek.value.field == field
