"""`python -m shellproof`."""

from shellproof.cli import main

main()
