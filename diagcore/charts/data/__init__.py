"""The charts of the calculators that analyse a file."""
