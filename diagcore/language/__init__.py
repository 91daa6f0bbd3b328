"""Everything that depends on the reader's language: messages and the spelling of numbers."""
