import multiprocessing
import pickle
import shutil
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest
import rulec
from phonemizer import phonemize as their_phonemize
from phonemizer.backend.espeak.wrapper import EspeakWrapper
from phonemizer.separator import Separator

COMPILED = Path(__file__).parents[2] / "compiled"


def test_spans_count_code_points():
    words = rulec.load("es", normalize=True).words("🙂 Año 21")
    assert [(word.text, word.start, word.end) for word in words] == [("Año", 2, 5), ("21", 6, 8)]
    assert words[0].phones == ("ˈa", "ɲ", "o")


def test_a_pickle_needs_no_file(tmp_path):
    path = Path(shutil.copy(COMPILED / "spanish.fst", tmp_path))
    model = rulec.load(path, normalize=True, lexicon={"xyz": ["e", "k", "s"]})
    path.unlink()
    assert pickle.loads(pickle.dumps(model)).transcribe("xyz 2") == "eks ðˈos"
    with multiprocessing.get_context("spawn").Pool(1) as pool:
        assert pool.map(model.transcribe, ["xyz"]) == ["eks"]


def test_threads_share_a_model():
    model = rulec.load("en", normalize=True)
    texts = [f"{number} unkind cats. " * 200 for number in range(100)]
    with ThreadPoolExecutor(4) as pool:
        assert list(pool.map(model.transcribe, texts)) == [model.transcribe(text) for text in texts]


def test_a_region_without_a_table_gets_a_warning():
    with pytest.warns(UserWarning, match="en_AU"):
        assert rulec.load("en_AU").language == "en"


@pytest.mark.parametrize(
    ("name", "options", "message"),
    [
        ("klingon", {}, "no table is shipped"),
        ("el", {"symbols": "kokoro"}, "no notation 'kokoro'"),
        ("el", {"format": "jsonl"}, "format must be"),
        (__file__, {}, "test_package.py: this is not the kind of file"),
        ("el", {"normalize": COMPILED / "greek.fst"}, "not the kind of file"),
    ],
)
def test_a_wrong_call_says_why(name, options, message):
    with pytest.raises(ValueError, match=message):
        rulec.load(name, **options)


def test_a_path_for_the_lexicon_or_a_model_for_the_voice_gets_a_remedy():
    with pytest.raises(TypeError, match="must be a dict"):
        rulec.load("en", lexicon="names.tsv")
    with pytest.raises(ValueError, match="Give its configuration"):
        rulec.load("en").ids("Hi", "voice.onnx")


def test_a_damaged_table_is_refused(tmp_path):
    (tmp_path / "cut.fst").write_bytes((COMPILED / "greek.fst").read_bytes()[:-4])
    with pytest.raises(ValueError, match="cut.fst: the file is damaged"):
        rulec.load(tmp_path / "cut.fst")


@pytest.mark.parametrize("strip", [False, True])
@pytest.mark.parametrize("preserve_punctuation", [False, True])
@pytest.mark.parametrize("with_stress", [False, True])
@pytest.mark.parametrize("separator", [Separator(), Separator(word="|", phone="-")])
def test_phonemize_is_the_real_phonemizer_on_our_library(strip, preserve_punctuation, with_stress, separator):
    options = {
        "strip": strip,
        "preserve_punctuation": preserve_punctuation,
        "with_stress": with_stress,
        "separator": separator,
    }
    EspeakWrapper.set_library(rulec.espeak_library())
    for text in ["Hello world", "Cats sleep\nDogs bark", ["Hello, world!", "Five cats sleep."]]:
        assert rulec.phonemize(text, "en-us", **options) == their_phonemize(text, "en-us", **options)
