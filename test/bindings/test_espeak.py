"""Calls the drop-in as its hosts do."""

import ctypes
import os

import pytest
import rulec

PIPER, SEPARATED, TIED = 2, 0x5F02, 0x36182


class Voice(ctypes.Structure):
    _fields_ = [(name, ctypes.c_char_p) for name in ("name", "languages", "identifier")]


@pytest.fixture
def espeak():
    library = ctypes.CDLL(rulec.espeak_library())
    library.espeak_TextToPhonemesWithTerminator.restype = library.espeak_Info.restype = ctypes.c_char_p
    library.espeak_ListVoices.restype = ctypes.POINTER(ctypes.POINTER(Voice))
    assert library.espeak_Initialize(2, 0, None, 0) == 22050
    yield library
    assert library.espeak_Terminate() == 0


def clauses(espeak, text, mode=PIPER):
    buffer = ctypes.create_string_buffer(text if isinstance(text, bytes) else text.encode())
    pointer, terminator, found = ctypes.c_void_p(ctypes.addressof(buffer)), ctypes.c_int(), []
    while pointer:
        phones = espeak.espeak_TextToPhonemesWithTerminator(ctypes.byref(pointer), 0, mode, ctypes.byref(terminator))
        found.append((phones.decode(), terminator.value))
    return found


def test_a_call_reads_one_clause(espeak):
    espeak.espeak_SetVoiceByName(b"en-us")
    assert clauses(espeak, "Dr. Lee, 2 cats: yes; no\r\nway? Go! Stop. Title\n\nend") == [
        ("dˈɑːktɚ lˈiː", 0x41014),
        ("tˈuː kˈæts", 0x4001E),
        ("jˈɛs", 0x4101E),
        ("nˈoʊ wˈeɪ", 0x82028),
        ("ɡˈoʊ", 0x8302D),
        ("stˈɑːp", 0x80028),
        ("tˈaɪɾəl", 0x80046),
        ("ˈɛnd", 0x90028),
    ]
    assert clauses(espeak, "") == clauses(espeak, " ... ") == [("", 0x90028)]


def test_bare_en_is_british_and_phones_are_separated_or_tied(espeak):
    assert espeak.espeak_SetVoiceByName(b"en") == 0
    assert clauses(espeak, "church", SEPARATED)[0][0] == "tʃ_ˈɜː_tʃ"
    assert clauses(espeak, "church", TIED)[0][0] == "t͡ʃˈɜːt͡ʃ"


def test_every_listed_voice_reads_by_each_of_its_names(espeak):
    voices = espeak.espeak_ListVoices(None)
    count = next(index for index in range(99) if not voices[index])
    assert count == 12
    for voice in (voices[index].contents for index in range(count)):
        for name in (voice.name, voice.languages[1:], voice.identifier):
            assert espeak.espeak_SetVoiceByName(name) == 0
        assert "ˈ" in clauses(espeak, "12")[0][0]


def test_an_unknown_voice_is_an_error_and_no_other_language(espeak, capfd):
    espeak.espeak_SetVoiceByName(b"es")
    assert [espeak.espeak_SetVoiceByName(name) for name in (b"nl", b"en-029", b"fr-be", b"")] == [2] * 4
    assert clauses(espeak, "hola") == [("", 0x90028)]
    assert "no voice" in capfd.readouterr().err


def test_sound_and_bad_text_are_refused(espeak, capfd):
    espeak.espeak_SetVoiceByName(b"es")
    assert espeak.espeak_Synth(b"hola", 5, 0, 0, 0, 0, None, None) == -1
    assert espeak.espeak_Initialize(0, 0, None, 0) == -1
    assert clauses(espeak, b"a\xf1o") == [("", 0x90028)]
    messages = capfd.readouterr().err
    assert "no sound" in messages and "not UTF-8" in messages


def test_info_gives_a_folder_that_exists(espeak):
    folder = ctypes.c_char_p()
    assert espeak.espeak_Info(ctypes.byref(folder)) == b"1.52.0"
    assert os.path.isdir(folder.value)
