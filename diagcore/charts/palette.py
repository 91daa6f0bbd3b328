"""The one palette. Hues follow Okabe and Ito's colour-blind safe set, darkened or lightened to carry text."""

# tone: (on a light page, on a dark page)
TONES = {
    "ink": ("#1b2733", "#e6edf3"),
    "muted": ("#566573", "#a5b3c0"),
    "grid": ("#d9e0e6", "#36434f"),
    "paper": ("#ffffff", "#161d25"),
    "positive": ("#b5470b", "#ffa066"),
    "negative": ("#0a63a8", "#6fbcf7"),
    "accent": ("#006b62", "#56d2c0"),
    "purple": ("#983f84", "#e9a0d2"),
    "ochre": ("#7a6200", "#e6d150"),
}

# Tone and dash for the lines of one chart, so that they differ without colour too.
SERIES = (
    ("positive", "solid"),
    ("negative", "dashed"),
    ("accent", "dotted"),
    ("purple", "mixed"),
    ("ochre", "long"),
)

# Lengths of ink and gap, in line widths.
DASHES: dict[str, tuple[float, ...]] = {
    "solid": (),
    "dashed": (3.5, 2.5),
    "dotted": (0.5, 2),
    "mixed": (4, 2, 0.5, 2),
    "long": (7, 3),
}

SHADE = 0.14  # the opacity of a shaded area
