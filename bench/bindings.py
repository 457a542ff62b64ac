"""Times rulec and libespeak-ng from Python. Each call prints one number, in a process of its own.

bindings.py rulec|espeak VOICE load        seconds from nothing to the phones of one sentence
bindings.py rulec|espeak VOICE SENTENCES   megabytes a second, with a call for each line of that file
"""

import sys
import time
from collections.abc import Callable


def open_rulec(voice: str) -> Callable[[str], str]:
    import rulec

    return rulec.load(voice, normalize=True, symbols="espeak").transcribe


def open_espeak(voice: str) -> Callable[[str], str]:
    import ctypes

    library = ctypes.CDLL("libespeak-ng.so.1")
    library.espeak_TextToPhonemes.restype = ctypes.c_char_p
    library.espeak_Initialize(2, 0, None, 0)
    library.espeak_SetVoiceByName(voice.encode())

    def transcribe(text: str) -> str:
        pointer, clauses = ctypes.c_char_p(encoded := text.encode()), []
        while ctypes.cast(pointer, ctypes.c_void_p).value and encoded:
            clauses.append(library.espeak_TextToPhonemes(ctypes.byref(pointer), 1, 2))
        return b" ".join(clauses).decode()

    return transcribe


def main(tool: str, voice: str, task: str) -> float:
    open_tool = open_rulec if tool == "rulec" else open_espeak
    start = time.perf_counter()
    transcribe = open_tool(voice)
    if task == "load":
        transcribe("The quick brown fox paid $5 for 2 apples.")
        return time.perf_counter() - start
    with open(task, encoding="utf-8") as file:
        sentences = file.read().splitlines()
    start = time.perf_counter()
    for sentence in sentences:
        transcribe(sentence)
    return sum(len(sentence.encode()) for sentence in sentences) / 1e6 / (time.perf_counter() - start)


print(main(*sys.argv[1:]))
