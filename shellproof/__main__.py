"""`python -m shellproof`."""

from shellproof.cli import program

program()
