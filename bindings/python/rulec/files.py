"""Finds tables and normalizers, and loads each once."""

import os
import warnings
from collections.abc import Callable
from functools import lru_cache
from typing import NamedTuple, TypeVar

from . import _native

Path = str | os.PathLike[str]
Loaded = TypeVar("Loaded")


class Source(NamedTuple):
    """A shipped file, or a user's with its bytes, so that a pickle needs no file on the machine that opens it."""

    kind: str
    name: str
    data: bytes | None = None


def is_path(name: Path) -> bool:
    return not isinstance(name, str) or "." in name or os.sep in name or os.path.isfile(name)


def from_path(kind: str, path: Path) -> Source:
    with open(path, "rb") as file:
        return Source(kind, os.fspath(path), file.read())


def is_shipped(kind: str, tag: str) -> bool:
    return _native.shipped(kind, tag)[0] is not None


def _open(source: Source, load: Callable[[bytes], Loaded]) -> Loaded:
    kind, name, data = source
    if data is None:
        data, stands_in = _native.shipped(kind, name)
        if data is None:
            what = kind if kind in ("table", "normalizer") else f"notation {kind!r}"
            raise ValueError(f"no {what} is shipped for the language {name!r}. Give a tag such as 'en-GB', or a path.")
        if stands_in:
            warnings.warn(f"{name}: this region has no {kind} of its own, so another's is used.", stacklevel=2)
    try:
        return load(data)
    except ValueError as error:
        raise ValueError(f"{name}: {error}") from None


@lru_cache(maxsize=32)
def open_table(source: Source) -> tuple[object, str, str]:
    """With its language and the name of its notation."""
    return _open(source, _native.table)


@lru_cache(maxsize=32)
def open_normalizer(source: Source) -> object:
    return _open(source, _native.normalizer)
