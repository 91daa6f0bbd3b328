"""Escaping, so that text stays text in HTML, MathML and SVG."""

from collections.abc import Mapping


def escape(text: str) -> str:
    """`text`, safe as content or inside a double-quoted attribute.

    The standard `html` module would load its table of 2,000 entities into the browser for this.

    >>> escape('<a href="x">&')
    '&lt;a href=&quot;x&quot;&gt;&amp;'
    """
    return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;").replace('"', "&quot;")


def as_attributes(attributes: Mapping[str, str]) -> str:
    """Names and values, ready to stand inside a tag."""
    return " ".join(f'{name}="{escape(value)}"' for name, value in attributes.items())
