"""What a model gives. Places count code points, so `text[start:end]` is the source."""

from typing import NamedTuple


class Word(NamedTuple):
    """The words of a number all have its span. `after` is nothing inside a compound, a space, a pause or a last mark."""

    text: str
    start: int
    end: int
    phones: tuple[str, ...]
    after: str


class Sentence(NamedTuple):
    """`phones` is in NFD, with spaces and pause marks: what a Piper voice takes."""

    text: str
    start: int
    end: int
    phones: str
    words: list[Word]
