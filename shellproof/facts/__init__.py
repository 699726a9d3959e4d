"""The facts, collections and mechanics functions that rules may name."""
