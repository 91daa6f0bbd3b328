"""What the package adds in a researcher's own Python: arrays, figures and notebooks. No browser loads it."""
