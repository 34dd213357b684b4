"""Puts a set of files into a folder only when all are made, and never writes over a person's work."""

import hashlib
import re
from collections.abc import Iterator
from contextlib import contextmanager
from itertools import count
from pathlib import Path
from tempfile import TemporaryDirectory

from tutor.errors import TutorError
from tutor.render.output import check_destination, write_file

LEDGER = ".written"  # a digest and a name for each file of ours, to tell it from one that has been edited since
_LINE = re.compile(r"([0-9a-f]{64}) ((?:feedback/)?\w[\w.-]*)")


@contextmanager
def staged(folder: Path, notices: list[str]) -> Iterator[Path]:
    """Yields a place to write in. An error or Ctrl-C while that goes on leaves `folder` as it was."""
    try:
        folder.mkdir(parents=True, exist_ok=True)
        with TemporaryDirectory(prefix=".draft-", dir=folder, ignore_cleanup_errors=True) as name:
            draft = Path(name)
            try:
                yield draft
            except TutorError as error:
                raise TutorError(error.kind, error.message.replace(name, str(folder))) from None
            notices += _publish(draft, folder)
    except OSError as error:
        reason = "a file of that name is in the way" if isinstance(error, FileExistsError) else error.strerror or error
        raise TutorError("input", f"Cannot write in the folder {folder}: {reason}.") from None


def ours_in(folder: Path) -> set[tuple[str, str]]:
    ledger = folder / LEDGER
    lines = ledger.read_text("utf-8", "replace").splitlines() if ledger.is_file() else []
    return {(found[1], found[2]) for line in lines if (found := _LINE.fullmatch(line))}


def _publish(draft: Path, folder: Path) -> list[str]:
    new = {path.relative_to(draft).as_posix(): _digest(path) for path in sorted(draft.rglob("*")) if path.is_file()}
    old = ours_in(folder)
    for name in new:
        (folder / name).parent.mkdir(exist_ok=True)
        check_destination(folder / name)
    fresh = {(digest, name) for name, digest in new.items()}
    _record(folder, old | fresh)
    notices = []
    for name in sorted(new.keys() | {name for _, name in old}, key=lambda one: ("/" in one, one)):
        path = folder / name
        is_edited = path.is_file() and not any((_digest(path), name) in known for known in (old, fresh))
        if name in new:
            if is_edited:
                notices.append(f"{path} had been changed by hand, and is kept as {_set_aside(path).name}.")
            (draft / name).replace(path)
        elif path.is_file() and not is_edited:  # it would show marks that are out of date
            path.unlink()
    _record(folder, fresh)
    return notices


def _digest(path: Path) -> str:
    with path.open("rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest()


def _record(folder: Path, files: set[tuple[str, str]]) -> None:
    write_file(folder / LEDGER, "".join(f"{digest} {name}\n" for digest, name in sorted(files)))


def _set_aside(path: Path) -> Path:
    names = (path.with_stem(f"{path.stem} (edited {number})") for number in count(1))
    return path.rename(next(name for name in names if not name.exists()))
