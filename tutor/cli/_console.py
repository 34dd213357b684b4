"""Printing to a terminal or a pipe, whatever characters it can take."""

import codecs
import io
import os
import shutil
import sys
import unicodedata
from collections.abc import Iterable, Sequence
from typing import Any, TextIO

import click

_PLAIN = {
    "×": "x", "·": "*", "−": "-", "–": "-", "—": "-", "√": "sqrt", "∛": "cbrt", "∴": "so", "°": " deg", "±": "+/-",
    "≤": "<=", "≥": ">=", "≠": "!=", "≈": "~", "′": "'", "″": "''", "⁻": "^-", "µ": "u", "∫": "integral ", "…": "...",
    "⁄": "/", "’": "'", "‘": "'", "“": '"', "”": '"', "─": "-", "═": "=", "\u20d7": "_vec", "\u0302": "_hat",
    "\u0307": "_dot", "\u0308": "_ddot", "\u0304": "_bar", "∑": "Sum", "∞": "infinity", "→": "->", "∝": " varies as ",
    "∓": "-/+", "∂": "d", "∠": "angle ",
}  # fmt: skip


def _spelt(char: str) -> str:
    name = unicodedata.name(char, "")
    if char in _PLAIN:
        return _PLAIN[char]
    if name.startswith("VULGAR FRACTION"):
        return f"({unicodedata.normalize('NFKD', char).replace('⁄', '/')})"
    if name.startswith("GREEK"):
        letter = name.split()[-1].lower().replace("lamda", "lambda")
        return letter.capitalize() if "CAPITAL" in name else letter
    return unicodedata.normalize("NFKD", char).encode("ascii", "ignore").decode() or "?"


def _spell_out(error: UnicodeError) -> tuple[str, int]:
    assert isinstance(error, UnicodeEncodeError)
    text, spelt = error.object, ""
    for index in range(error.start, error.end):
        kind, before = (unicodedata.decomposition(char).partition(" ")[0] for char in (text[index], text[index - 1]))
        spelt += {"<super>": "^", "<sub>": "_"}.get(kind, "") if kind != before and text[index] not in _PLAIN else ""
        spelt += _spelt(text[index])
    return spelt, error.end


class _Pipe(io.FileIO):
    """Once its reader has gone, it drops what is written, so that a command still ends with its own status."""

    is_unread = False

    def write(self, data: Any) -> int:
        try:
            return super().write(data)
        except BrokenPipeError:
            self.is_unread = True
            return len(data)


def _prepared(stream: TextIO | None) -> TextIO:
    if stream is None:  # the shell closed it
        return io.TextIOWrapper(io.FileIO(os.devnull, "w"), "utf-8", "replace")
    is_original = stream is sys.__stdout__ or stream is sys.__stderr__
    if is_original and not stream.isatty():
        pipe = _Pipe(stream.fileno(), "w", closefd=False)
        return io.TextIOWrapper(io.BufferedWriter(pipe), stream.encoding, "spell-out", line_buffering=True)
    if isinstance(stream, io.TextIOWrapper):
        stream.reconfigure(errors="spell-out")
    return stream


def prepare_streams() -> None:
    """A console that is not UTF-8 gets `omega` for ω, and a closed one gets nothing, instead of an error."""
    codecs.register_error("spell-out", _spell_out)
    sys.stdout, sys.stderr = _prepared(sys.stdout), _prepared(sys.stderr)


def is_unread() -> bool:
    pipe = getattr(sys.stdout.buffer, "raw", None)
    return isinstance(pipe, _Pipe) and pipe.is_unread


def say(message: str | bytes = "", *, err: bool = False, nl: bool = True) -> None:
    """The stream is named, or click would send UTF-8 to a console that takes only ASCII."""
    click.echo(message, sys.stderr if err else sys.stdout, nl)


def width() -> int:
    return min(100, max(60, shutil.get_terminal_size().columns)) if sys.stdout.isatty() else 100


def show_text(text: str) -> None:
    """On a terminal the answers stand out."""
    marked = (click.style(row, bold=True) if row.endswith(" Ans.") else row for row in text.rstrip("\n").split("\n"))
    say("\n".join(marked))


def show_source(text: str) -> None:
    """A document for another program is UTF-8, whatever the console is."""
    say(text.rstrip("\n").encode("utf-8", "replace"))


def show_table(heading: Sequence[str], rows: Iterable[Sequence[str]]) -> None:
    from rich.console import Console
    from rich.table import Table
    from rich.text import Text

    table = Table(box=None, pad_edge=False, show_header=any(heading))
    for index, title in enumerate(heading):
        table.add_column(title, no_wrap=index == 0, overflow="fold")
    for row in rows:
        table.add_row(*map(Text, row))
    console = Console(width=None if sys.stdout.isatty() else 160, highlight=False)
    with console.capture() as captured:
        console.print(table)
    say("\n".join(row.rstrip() for row in captured.get().splitlines()))


def warn(notices: Iterable[str]) -> None:
    for notice in notices:
        say(f"tutor: {notice}", err=True)
