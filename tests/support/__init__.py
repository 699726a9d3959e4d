"""Independent methods and builders that several test modules share."""
