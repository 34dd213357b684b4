"""Writes a file whole or not at all."""

import contextlib
import os
from collections.abc import Iterable
from pathlib import Path

from tutor.errors import TutorError


def write_file(path: Path, content: str | bytes | Iterable[bytes]) -> None:
    """Until the new content is complete it is kept under another name, so a failure leaves an old file as it was."""
    data = content.encode("utf-8", "replace") if isinstance(content, str) else content
    chunks = [data] if isinstance(data, bytes) else data
    try:
        check_destination(path)
        # A pipe or a device must not be replaced, nor the file to which the shell has sent /dev/stdout.
        if path.exists() and (not path.is_file() or str(path).startswith(("/dev/std", "/dev/fd/"))):
            with path.open("ab") as file:
                file.writelines(chunks)
        else:
            _replace(path.resolve(), chunks)
    except (OSError, ValueError, RuntimeError) as error:
        raise _refusal(path, error) from None


def check_destination(path: Path) -> None:
    """Refuses a path that cannot be written, before any work is spent on it."""
    try:
        if path.is_dir():
            raise TutorError("input", f"Cannot write {path}: it is a folder. Give the name of a file.")
        if not path.parent.is_dir():
            raise TutorError("input", f"Cannot write {path}: there is no folder {path.parent}. Create it first.")
        if path.exists() and not os.access(path, os.W_OK):
            raise TutorError("input", f"Cannot write {path}: it is read-only. Choose another name.")
    except OSError as error:
        raise _refusal(path, error) from None


def is_same_file(path: Path, other: str | Path) -> bool:
    try:
        return path.samefile(other)
    except (OSError, ValueError):
        return False


def _refusal(path: Path, error: Exception) -> TutorError:
    reason = getattr(error, "strerror", None) or error
    return TutorError("input", f"Cannot write {path}: {reason}. The file was not changed.")


def _replace(path: Path, chunks: Iterable[bytes]) -> None:
    draft = path.with_name(f".{path.name[:40]}.{os.urandom(4).hex()}.part")
    try:
        with draft.open("xb") as file:
            file.writelines(chunks)
            file.flush()
            os.fsync(file.fileno())
        with contextlib.suppress(OSError):
            draft.chmod(path.stat().st_mode)
        draft.replace(path)
    finally:
        with contextlib.suppress(OSError):
            draft.unlink()
