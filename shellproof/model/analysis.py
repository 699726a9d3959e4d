"""A classical shell that shellproof solves itself."""

from shellproof.model.forces import Loading, LoadType, Method


class Analysis(Loading):
    """The shape, supports and loads."""

    @property
    def cases(self) -> dict[str, LoadType]:
        raise NotImplementedError

    @property
    def factored(self) -> bool:
        return False

    @property
    def method(self) -> Method:
        raise NotImplementedError
