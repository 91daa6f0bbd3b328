"""The symbols of formulas, shared by the calculators' working and the chapters."""

from diagcore.language.messages import N_, _

# In a symbol, what follows an underscore is set as a subscript.
SYMBOLS = {
    "tp": N_("TP"),
    "fp": N_("FP"),
    "fn": N_("FN"),
    "tn": N_("TN"),
    "se": N_("Se"),
    "sp": N_("Sp"),
    "ppv": N_("PPV"),
    "npv": N_("NPV"),
    "ppe": N_("PPE"),
    "npe": N_("NPE"),
    "lr": N_("LR"),
    "lr_pos": N_("LR+"),
    "lr_neg": N_("LR−"),
    "odds_pre": N_("odds_before"),
    "odds_post": N_("odds_after"),
    "p_post": N_("P_after"),
    "disease": N_("D"),
    "test": N_("T"),
}


def symbol(name: str) -> str:
    """How the quantity `name` is written in the language in force. Other names stand for themselves.

    >>> symbol("lr_pos"), symbol("lr_3"), symbol("z")
    ('LR+', 'LR_3', 'z')
    """
    if name in SYMBOLS:
        return _(SYMBOLS[name])
    stem, _underscore, index = name.rpartition("_")
    sign = {"pos": "+", "neg": "−"}.get(index, index)
    return f"{symbol(stem)}_{sign}" if stem else name
