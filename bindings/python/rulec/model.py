"""A table with its options."""

from collections.abc import Callable, Mapping, Sequence
from typing import Literal, NamedTuple, TypeVar

from . import _native
from .files import Path, Source, from_path, is_path, is_shipped, open_normalizer, open_table
from .results import Sentence, Word
from .voice import STAND_IN, Voice, VoiceConfig, open_voice

Result = TypeVar("Result")


class Settings(NamedTuple):
    table: Source
    normalizer: Source | None
    notation: Source | None
    lexicon: tuple[tuple[str, str], ...]
    separator: str | None


class Model:
    """Made by `load`. Threads may share one, and it pickles."""

    def __init__(self, settings: Settings) -> None:
        self._settings = settings
        self.language: str = open_table(settings.table)[1]
        # A reader serves one call at a time, so each thread that is reading has its own.
        self._idle = [self._new_reader()]
        self._for_voices: dict[str, Model] = {}

    def __reduce__(self) -> tuple[type["Model"], tuple[Settings]]:
        return Model, (self._settings,)

    def _new_reader(self) -> object:
        table, normalizer, notation, lexicon, separator = self._settings
        return _native.reader(
            open_table(table)[0],
            normalizer and open_normalizer(normalizer),
            notation and open_table(notation)[0],
            lexicon,
            separator,
        )

    def _read(self, work: Callable[[object, str], Result], text: str) -> Result:
        if not isinstance(text, str):
            raise TypeError(f"the text must be a str, not {type(text).__name__}")
        try:
            reader = self._idle.pop()
        except IndexError:
            reader = self._new_reader()
        try:
            return work(reader, text)
        finally:
            self._idle.append(reader)

    def transcribe(self, text: str) -> str:
        """The phones of a text, line for line, with all else copied."""
        return self._read(_native.transcribe, text)

    def sentences(self, text: str) -> list[Sentence]:
        """A line break ends a sentence. A letter that no rule reads is left out."""
        return [
            Sentence(text[start:end], start, end, phones, [Word(text[word[0] : word[1]], *word) for word in words])
            for start, end, phones, words in self._read(_native.sentences, text)
        ]

    def words(self, text: str) -> list[Word]:
        return [word for sentence in self.sentences(text) for word in sentence.words]

    def _speaker_for(self, voice: Voice) -> "Model":
        """A voice implies the language's normalizer and the notation that it was trained on."""
        if voice.language not in self._for_voices:
            table, normalizer, notation, lexicon, _ = self._settings
            is_american = self.language.lower() in ("en", "en-us")
            signs = "espeak-gb" if is_american and voice.is_british else "espeak"
            if is_shipped(signs, self.language):
                normalizer = normalizer or _normalizer_of(table)
                notation = notation or Source(signs, self.language)
            self._for_voices[voice.language] = Model(
                Settings(table, normalizer, notation, (*lexicon, (STAND_IN, "ˈa")), None)
            )
        voice.check_language(self.language)
        return self._for_voices[voice.language]

    def signs(self, text: str, voice: VoiceConfig) -> list[list[str]]:
        """For each sentence, a Piper voice's signs. `voice` is its NAME.onnx.json, as a path or parsed."""
        opened = open_voice(voice)
        return opened.signs(text, self._speaker_for(opened).sentences)

    def ids(self, text: str, voice: VoiceConfig) -> list[list[int]]:
        """For each sentence, the input of a Piper voice's model. What stands in [[ ]] is phones already."""
        opened = open_voice(voice)
        return [opened.ids(signs) for signs in opened.signs(text, self._speaker_for(opened).sentences)]


def _normalizer_of(table: Source) -> Source:
    """A region may have its own numbers without a table of its own."""
    is_tag = table.data is None and is_shipped("normalizer", table.name)
    return Source("normalizer", table.name if is_tag else open_table(table)[1])


def load(
    name: Path,
    *,
    normalize: bool | Path = False,
    symbols: Path | None = None,
    lexicon: Mapping[str, str | Sequence[str]] | None = None,
    format: Literal["text", "phones"] | None = None,
) -> Model:
    """Loads a shipped language by its tag, such as "en-GB", or an .fst file.

    `normalize` says numbers and abbreviations: True for the language's own normalizer, or a tag, or an .nrm file.
    `symbols` is a notation: "espeak", "kokoro", "arpabet", or an .fst file.
    `lexicon` gives words their phones, which spaces separate, in the table's own notation.
    `format="phones"` has `transcribe` put spaces between phones and bars between words, as "arpabet" does by default.
    """
    if format not in (None, "text", "phones"):
        raise ValueError(f"format must be 'text' or 'phones', not {format!r}")
    if not isinstance(lexicon, Mapping | None):
        raise TypeError("lexicon must be a dict from words to phones, such as {'cat': 'k ˈæ t'}: read a file into one")
    table = from_path("table", name) if is_path(name) else Source("table", str(name))
    normalizer = notation = None
    if normalize is True:
        normalizer = _normalizer_of(table)
    elif normalize:
        normalizer = from_path("normalizer", normalize) if is_path(normalize) else Source("normalizer", str(normalize))
    if symbols and symbols != "ipa":
        notation = from_path("table", symbols) if is_path(symbols) else Source(str(symbols), open_table(table)[1])
    entries = tuple((word, own if isinstance(own, str) else " ".join(own)) for word, own in (lexicon or {}).items())
    is_spaced = format == "phones" if format else notation and open_table(notation)[2] == "arpabet"
    return Model(Settings(table, normalizer, notation, entries, " " if is_spaced else None))
