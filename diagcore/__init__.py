"""Diagnostic test mathematics."""
