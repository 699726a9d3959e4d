"""Load rule packs, check their dimensions, evaluate them on whole columns, and trace them.

The engine knows nothing of concrete. Its host supplies a `Vocabulary` of facts, collections and
functions, and a tree of `Item`s that holds the values.
"""
