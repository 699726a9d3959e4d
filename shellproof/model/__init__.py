"""The design file: its schema, its reading, and where it puts the steel."""
