"""A pydantic model with fields that are worked out when they are first needed."""

from collections.abc import Callable, Collection
from typing import TYPE_CHECKING, Any, Self

from pydantic import BaseModel, ConfigDict

_STORE = vars(BaseModel)["__dict__"]
"""Reads and sets an instance's own dictionary, past the property below."""
_SOURCE = "_source"


class Postponable(BaseModel):
    """It cannot be told from a model that had every field from the start.

    Whatever takes a model whole (to compare, copy, pickle, print or serialise it) reads its
    `__dict__`, so that is where the missing fields are filled in.
    """

    model_config = ConfigDict(defer_build=True)

    def postponing(self, names: Collection[str], source: Callable[[], Self]) -> Self:
        """A copy that takes these fields from `source()`, once something needs them."""
        copy = self.model_copy()
        store = _STORE.__get__(copy)
        for name in names:
            del store[name]
        store[_SOURCE] = source
        object.__delattr__(copy, "__pydantic_fields_set__")
        return copy

    def _complete(self) -> dict[str, Any]:
        store: dict[str, Any] = _STORE.__get__(self)
        if source := store.get(_SOURCE):
            whole = source()
            store = {name: store.get(name, value) for name, value in whole}
            object.__setattr__(self, "__pydantic_fields_set__", set(whole.model_fields_set))
            _STORE.__set__(self, store)
        return store

    if not TYPE_CHECKING:
        __dict__ = property(_complete, _STORE.__set__)

        def __getattr__(self, name: str) -> Any:
            if name in self.__pydantic_fields__ or name == "__pydantic_fields_set__":
                self._complete()
                return object.__getattribute__(self, name)
            return super().__getattr__(name)
