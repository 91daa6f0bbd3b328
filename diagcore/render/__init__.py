"""The blocks that make up an answer, and their rendering as HTML, MathML and CSV."""
