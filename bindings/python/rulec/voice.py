"""A Piper voice's configuration, and the steps from sentences to its ids."""

import os
import re
import unicodedata
import warnings
from collections.abc import Callable, Mapping
from typing import cast

from .files import Path
from .results import Sentence

VoiceConfig = Path | Mapping[str, object]

# The most signs that go to a voice at once: its time and memory grow faster than the sentence.
MAX_SIGNS = 510
INLINE = re.compile(r"\[\[([^][\r\n]*)\]\]")
STAND_IN = "\ue000"


def _cut_to_fit(phones: str) -> list[str]:
    """Each part ends at the last clause that fits, or else at the last word."""
    parts = []
    while len(phones) > MAX_SIGNS:
        head = phones[:MAX_SIGNS]
        end = max(head.rfind(f"{mark} ") + 2 if f"{mark} " in head else 0 for mark in ",:;?!")
        parts.append(head[:end] if end else head.rsplit(" ", 1)[0])
        phones = phones[len(parts[-1]) :].lstrip()
    return [*parts, phones]


def _with_inline_phones(text: str, sentences: Callable[[str], list[Sentence]]) -> list[str]:
    """The phones of each sentence. The rules see one listed word in the place of each [[ ]]."""
    inline = iter(INLINE.findall(text))
    return [
        unicodedata.normalize(
            "NFD",
            "".join(
                (next(inline, "").strip() if word.text == STAND_IN else "".join(word.phones)) + word.after
                for word in one.words
            ),
        )
        for one in sentences(INLINE.sub(STAND_IN, text.replace(STAND_IN, " ")))
    ]


class Voice:
    def __init__(self, config: Mapping[str, object]) -> None:
        self._ids = cast(dict[str, list[int]], config.get("phoneme_id_map"))
        takes_phones = str(config.get("phoneme_type", "espeak")).lower().endswith("espeak")
        if not takes_phones or not isinstance(self._ids, dict) or not all(sign in self._ids for sign in "^_$"):
            raise ValueError("this is no Piper voice that takes phones. Use the NAME.onnx.json that came with it.")
        self._replacements = cast(dict[str, list[str]], config.get("phoneme_map") or {})
        clusters = cast(list[list[str]], config.get("vowel_clusters") or [])
        self._clusters = sorted(("".join(cluster) for cluster in clusters), key=len, reverse=True)
        self.language = cast(dict[str, str], config.get("espeak") or {}).get("voice", "").lower()
        self.is_british = self.language == "en" or self.language.startswith("en-gb")

    def check_language(self, tag: str) -> None:
        if self.language and tag and self.language.split("-")[0] != tag.lower().split("-")[0]:
            warnings.warn(f"the voice is for {self.language}, while the text is read as {tag}.", stacklevel=4)

    def signs(self, text: str, sentences: Callable[[str], list[Sentence]]) -> list[list[str]]:
        sign = re.compile("|".join([*map(re.escape, self._clusters), "."]))
        return [
            sign.findall("".join("".join(self._replacements.get(char, char)) for char in part))
            for phones in _with_inline_phones(text, sentences)
            for part in _cut_to_fit(phones)
        ]

    def ids(self, signs: list[str]) -> list[int]:
        for sign in set(signs) - self._ids.keys():
            warnings.warn(f"the voice lacks the sign {sign!r}, so it is left out.", stacklevel=3)
        padded = [each for sign in ("^", *signs) if sign in self._ids for each in (sign, "_")]
        return [number for sign in (*padded, "$") for number in self._ids[sign]]


def open_voice(config: VoiceConfig) -> Voice:
    if isinstance(config, Mapping):
        return Voice(config)
    if os.fspath(config).endswith(".onnx"):
        raise ValueError(f"{os.fspath(config)}: this is the voice's model. Give its configuration, NAME.onnx.json.")
    import json  # Most programs never need it, and loading is to be quick.

    try:
        with open(config, "rb") as file:
            parsed = json.load(file)
        return Voice(parsed if isinstance(parsed, dict) else {})
    except ValueError as error:
        raise ValueError(f"{os.fspath(config)}: {error}") from None
