"""Check a design: from its file to its result."""
