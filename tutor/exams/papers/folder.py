"""An exam's folder: what it holds already, and what may be written over."""

import re
from collections.abc import Callable, Iterable, Iterator
from contextlib import suppress
from itertools import count
from pathlib import Path

from tutor.errors import TutorError
from tutor.exams.exports import ENDINGS
from tutor.exams.papers.printing import FIGURES_FOLDER, PAPERS, SOLUTIONS, path_of
from tutor.exams.papers.sheets import Rows, blank_rows, key_rows
from tutor.exams.record import FILE_NAME, Exam, read_exam, write_exam
from tutor.reading.sheets import read_tables
from tutor.render.formats import FORMATS
from tutor.render.output import write_file
from tutor.render.spreadsheets import write_csv, write_xlsx

MERGED, QUIZ, KEY, ANSWERS = "all-papers", "quiz", "key", "answers"
_SHEETS = (".csv", ".xlsx")
_DRAFT = re.compile(r"\..{1,40}\.[0-9a-f]{8}\.part")
_IMAGE = re.compile(r"[0-9a-f]{20}\.(?:pdf|png)")
_DOCUMENT_ENDINGS = "|".join(re.escape(form.endings[0]) for form in FORMATS.values())
_FOR_ALL = re.compile(
    rf"{MERGED}(?:-\d+)?(?:{_DOCUMENT_ENDINGS})|{QUIZ}(?:{'|'.join(map(re.escape, ENDINGS.values()))})"
)


class Folder:
    def __init__(self, path: Path) -> None:
        if path.exists() and not path.is_dir():
            raise TutorError("input", f"{path} is a file. An exam needs a folder.")
        self.path = path
        self.notices: list[str] = []

    def earlier_exam(self, *, force: bool) -> Exam | None:
        try:
            return read_exam(self.path) if (self.path / FILE_NAME).exists() else None
        except TutorError as error:
            if force:
                return None
            raise TutorError("input", f"{error} Restore it, choose another folder, or add --force.") from None

    def check_unused(self, exam: Exam) -> None:
        """Files that no record accounts for must be neither trusted nor lost."""
        if found := next((path for path in (*self._printed(exam), *self._sheets(KEY)) if path.exists()), None):
            message = f"{found} is there already, but {FILE_NAME} is not."
            raise TutorError("input", f"{message} Choose another folder, or add --force to write over it.")

    def clear(self, exams: Iterable[Exam]) -> None:
        """Deletes what was printed for these exams."""
        for exam in exams:
            for path in self._printed(exam):
                path.unlink(missing_ok=True)
        for name in (PAPERS, SOLUTIONS):
            for path in _named(self.path / name / FIGURES_FOLDER, _IMAGE):
                path.unlink()

    def record(self, exam: Exam, earlier: Exam | None, *, force: bool, same_paper: bool) -> None:
        """The sheets go first, so that none outlives its record. Answers that have been entered are never lost."""
        self.path.mkdir(parents=True, exist_ok=True)
        for path in self._sheets(KEY):
            path.unlink(missing_ok=True)
        for path in filter(Path.exists, self._sheets(ANSWERS)):
            if _is_blank(path, earlier):
                path.unlink()
            elif not same_paper:
                self._set_aside(path, path.rename)
        path = self.path / FILE_NAME
        if force and path.exists():
            self._set_aside(path, lambda copy: write_file(copy, path.read_bytes()))
        write_exam(path, exam)

    def _set_aside(self, path: Path, move: Callable[[Path], object]) -> None:
        names = (path.with_stem(f"{path.stem}-replaced-{number}") for number in count(1))
        kept = next(name for name in names if not name.exists())
        move(kept)
        self.notices.append(f"The earlier {path.name} is kept as {kept}.")

    def missing(self, exam: Exam, format: str) -> list[tuple[int, list[str]]]:
        """The place of each paper that lacks a file, with the folders in which it does."""
        for name in ("", *(f"{one}/{below}" for one in (PAPERS, SOLUTIONS) for below in ("", FIGURES_FOLDER))):
            for draft in _named(self.path / name, _DRAFT):  # left by a run that was killed
                draft.unlink(missing_ok=True)
        lacking = (
            [name for name in (PAPERS, SOLUTIONS) if not (self.path / path_of(paper, name, format)).exists()]
            for paper in exam.papers
        )
        return [(place, names) for place, names in enumerate(lacking) if names]

    def write(self, name: str, content: bytes) -> None:
        path = self.path / name
        path.parent.mkdir(parents=True, exist_ok=True)
        if not path.exists():  # several papers may show one image
            write_file(path, content)

    def write_sheets(self, exam: Exam, earlier: Exam | None) -> None:
        for path in self._sheets(KEY):
            if not path.exists():
                _write_sheet(path, key_rows(exam))
        for path in self._sheets(ANSWERS):
            if not path.exists():
                _write_sheet(path, blank_rows(exam))
            elif not exam.in_sets and (new := len(_ids(exam) - _ids(earlier))):
                whom = "the new student" if new == 1 else f"each of the {new:,} new students"
                self.notices.append(f"{path} has been filled in, so it is left as it is. Add a row for {whom}.")

    def _sheets(self, stem: str) -> list[Path]:
        return [self.path / (stem + ending) for ending in _SHEETS]

    def _printed(self, exam: Exam) -> Iterator[Path]:
        yield from _named(self.path, _FOR_ALL)
        for name in (PAPERS, SOLUTIONS):
            stems, endings = {paper.file for paper in exam.papers}, re.compile(f".*(?:{_DOCUMENT_ENDINGS})")
            yield from (path for path in _named(self.path / name, endings) if path.stem in stems)


def _named(folder: Path, pattern: re.Pattern[str]) -> list[Path]:
    return sorted(path for path in folder.iterdir() if pattern.fullmatch(path.name)) if folder.is_dir() else []


def _ids(exam: Exam | None) -> set[str]:
    return {paper.id for paper in exam.papers} if exam else set()


def _write_sheet(path: Path, rows: Rows) -> None:
    if path.suffix == ".csv":
        write_csv(path, rows)
    else:
        write_xlsx(path, {path.stem: rows})


def _is_blank(path: Path, exam: Exam | None) -> bool:
    """Whether it holds nothing but what was written for this exam."""
    with suppress(TutorError):
        table, *others = read_tables(path)
        found = [table.headings.values(), *([row.cell(at).text for at in row.filled] for row in table.rows)]
        return exam is not None and not others and _texts(found) == _texts(blank_rows(exam))
    return False


def _texts(rows: Iterable[Iterable[object]]) -> list[list[str]]:
    return [[" ".join(str(cell).removeprefix("'").split()) for cell in row if cell] for row in rows]
