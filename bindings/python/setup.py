"""Builds the C runtime twice: as the package's own module, and as the drop-in for libespeak-ng."""

import os
import shutil
from pathlib import Path

from setuptools import Extension, setup
from setuptools.command.build_py import build_py
from setuptools.command.sdist import sdist

# A source archive carries what a clone has outside this folder.
ROOT = Path("repository" if Path("repository").exists() else "../..")
C = ROOT / "bindings/c"
NOTICES = [ROOT / "LICENSE", ROOT / "docs/credits.md", *ROOT.glob("rules/*/*licence.txt")]


def copy(files: list[Path], folder: Path) -> None:
    for file in files:
        target = folder / file.relative_to(ROOT)
        target.parent.mkdir(parents=True, exist_ok=True)
        shutil.copy(file, target)


class WithRepository(sdist):
    def make_release_tree(self, base_dir: str | os.PathLike[str], files: list[str]) -> None:
        super().make_release_tree(base_dir, [file for file in files if ".." not in file])
        needed = [file for folder in (C, ROOT / "compiled") for file in folder.rglob("*") if file.is_file()]
        copy(needed + NOTICES, Path(base_dir, "repository"))


class WithNotices(build_py):
    def run(self) -> None:
        super().run()
        copy(NOTICES, Path(self.build_lib, "rulec/licences"))


def extension(name: str, source: Path) -> Extension:
    return Extension(
        name,
        sources=[str(file.resolve()) for file in (source, *sorted(C.glob("src/*.c")))],
        depends=[str(file.resolve()) for file in (*C.glob("*/*.h"), *C.glob("*/*.inc"), *ROOT.glob("compiled/**/*.*"))],
        include_dirs=[str(C / "include")],
        define_macros=[("RULEC_COMPILED", f'"{(ROOT / "compiled").resolve()}"')],
        extra_compile_args=["-std=c99", "-O3", "-g0", "-fvisibility=hidden"],
        py_limited_api=True,
    )


setup(
    ext_modules=[extension("rulec._native", Path("native.c")), extension("rulec.libespeak", C / "espeak/espeak.c")],
    cmdclass={"sdist": WithRepository, "build_py": WithNotices},
    options={"bdist_wheel": {"py_limited_api": "cp310"}},
)
