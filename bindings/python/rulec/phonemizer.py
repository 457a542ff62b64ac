"""The function `phonemize` of the package phonemizer, over rulec's languages."""

import re
from collections.abc import Iterable
from functools import lru_cache
from typing import NamedTuple, Protocol, overload

from .model import Model, load


class Separator(NamedTuple):
    word: str | None = " "
    syllable: str | None = None
    phone: str | None = None


class Separators(Protocol):
    """A `Separator`, or that of the package phonemizer."""

    @property
    def word(self) -> str | None: ...
    @property
    def phone(self) -> str | None: ...


SPACES = Separator()
NOT_A_MARK = r'[^;:,.!?¡¿—…"«»“”(){}[\]\s]'
NO_STRESS = str.maketrans("", "", "ˈˌ")


@lru_cache(maxsize=32)
def _model_for(language: str) -> Model:
    return load(language, normalize=True, symbols="espeak")


def _marks_in(gap: str) -> list[str]:
    """The runs of marks between two words. The first touches the word before, and the last the word after."""
    return re.split(r"\s+", re.sub(NOT_A_MARK, "", gap))


def _phonemize_line(line: str, model: Model, separator: Separators, strip: bool, keeps_marks: bool) -> str:
    between_phones, between_words = separator.phone or "", separator.word or ""
    written, done = "", 0
    after: str | None = None
    for word in [*model.words(line), None]:
        marks = _marks_in(line[done : word.start if word else len(line)] if keeps_marks else "")
        if after is None:
            written = between_words.join(filter(None, marks))
        elif word and after == "":
            written += between_phones
        else:
            # Without `strip`, each phone and each word is followed by its separator.
            runs = [marks[0], *filter(None, marks[1:-1]), marks[-1] if len(marks) > 1 else ""]
            written += ("" if strip else between_phones) + between_words.join(runs if word else filter(None, runs))
            written += "" if word or strip else between_words
        if word:
            written += between_phones.join(word.phones)
            done, after = max(done, word.end), word.after or (" " if line[word.end : word.end + 1].isspace() else "")
    return written


@overload
def phonemize(
    text: str,
    language: str = ...,
    *,
    backend: str = ...,
    separator: Separators = ...,
    strip: bool = ...,
    with_stress: bool = ...,
    preserve_punctuation: bool = ...,
) -> str: ...
@overload
def phonemize(
    text: list[str],
    language: str = ...,
    *,
    backend: str = ...,
    separator: Separators = ...,
    strip: bool = ...,
    with_stress: bool = ...,
    preserve_punctuation: bool = ...,
) -> list[str]: ...
def phonemize(
    text: str | Iterable[str],
    language: str = "en-us",
    *,
    backend: str = "espeak",
    separator: Separators = SPACES,
    strip: bool = False,
    with_stress: bool = False,
    preserve_punctuation: bool = False,
) -> str | list[str]:
    """Normalized phones in espeak-ng's notation: for a string a line for each line, and for a list an item for each."""
    if backend != "espeak":
        raise ValueError(f"only the backend 'espeak' is imitated, not {backend!r}")
    model = _model_for("en-GB" if language.lower().startswith("en-gb") else language)
    lines = [
        _phonemize_line(line, model, separator, strip, preserve_punctuation)
        for line in (text.splitlines() if isinstance(text, str) else text)
    ]
    lines = lines if with_stress else [line.translate(NO_STRESS) for line in lines]
    return "\n".join(lines) if isinstance(text, str) else lines
