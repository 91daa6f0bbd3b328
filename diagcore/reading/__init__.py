"""Typed numbers and users' files, turned into values or an InputError that names the cause."""
