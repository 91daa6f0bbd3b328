"""Forms: the fields that a calculator declares, and what the typed text in them means."""
