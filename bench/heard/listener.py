"""The parts of the measure that only Python has: recognisers, their spelling rules, and Piper's front end.

Each line of standard input is a JSON list: the name of a function and its arguments. Each result is a line of JSON.
"""

import json
import sys
import wave
from collections.abc import Callable
from functools import cache

import numpy as np
import soxr
from piper.phonemize_espeak import EspeakPhonemizer
from transformers import Pipeline, WhisperTokenizer, logging, pipeline

MODELS = {"wav2vec2": "facebook/wav2vec2-base-960h", "whisper": "openai/whisper-base"}
RATE = 16_000


@cache
def recogniser(name: str) -> Pipeline:
    return pipeline("automatic-speech-recognition", MODELS[name], device="cpu")


@cache
def speller() -> WhisperTokenizer:
    return WhisperTokenizer.from_pretrained(MODELS["whisper"])


@cache
def espeak() -> EspeakPhonemizer:
    return EspeakPhonemizer()


def hear(path: str, name: str, language: str) -> str:
    """What a recogniser writes down for a mono WAV file of 16 bits."""
    with wave.open(path) as file:
        samples = np.frombuffer(file.readframes(file.getnframes()), np.int16) / 32768
        sound = soxr.resample(samples.astype(np.float32), file.getframerate(), RATE)
    if name == "wav2vec2":
        return str(recogniser(name)(sound)["text"])
    # A limit on the length keeps a loop, which Whisper sometimes falls into, from outweighing all else.
    seconds = len(sound) / RATE
    options = {"language": language, "num_beams": 1, "max_new_tokens": min(400, 16 + int(7 * seconds))}
    return str(recogniser(name)(sound, generate_kwargs=options, return_timestamps=seconds > 30)["text"])


def spell(text: str, language: str) -> list[str]:
    """The words of a text by Whisper's rules, which in English also unify numbers, contractions and spellings."""
    text = text.replace("\u2019", "'")
    plain = speller().normalize(text) if language == "en" else speller().basic_normalize(text)
    return str(plain).split()


def phonemize(text: str, voice: str) -> list[list[str]]:
    """For each sentence, the signs that Piper gets from espeak-ng."""
    return list(espeak().phonemize(voice, text))


def main() -> None:
    logging.set_verbosity_error()
    logging.disable_progress_bar()
    functions: dict[str, Callable[..., object]] = {"hear": hear, "spell": spell, "phonemize": phonemize}
    for line in sys.stdin:
        name, *arguments = json.loads(line)
        print(json.dumps(functions[name](*arguments)), flush=True)


if __name__ == "__main__":
    main()
