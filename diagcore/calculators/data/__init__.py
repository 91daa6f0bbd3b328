"""The calculators that analyse a file. Only their pages fetch this code."""
