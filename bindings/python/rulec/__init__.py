"""From spelling to pronunciation. Bad files and options raise ValueError."""

import os

from .model import Model, load
from .phonemizer import Separator, phonemize
from .results import Sentence, Word

__all__ = ["Model", "Sentence", "Separator", "Word", "espeak_library", "load", "phonemize"]


def espeak_library() -> str:
    """The path of a library that hosts can load in the place of libespeak-ng. It gives phones, and makes no sound."""
    folder = os.path.dirname(os.path.abspath(__file__))
    return next(os.path.join(folder, name) for name in os.listdir(folder) if name.startswith("libespeak."))
