"""The mathematics: numbers in, frozen dataclasses out. Infinite is math.inf and undefined is None."""
