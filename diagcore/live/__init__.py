"""A calculator on a page: its HTML, what the reader does to it, and the worker's entry point."""
