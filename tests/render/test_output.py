import errno
import os

import pytest

from tutor.errors import TutorError
from tutor.render.output import write_file


@pytest.mark.parametrize(
    ("failure", "raised"),
    [(OSError(errno.ENOSPC, "No space left"), TutorError), (KeyboardInterrupt(), KeyboardInterrupt)],
)
def test_a_failure_leaves_the_old_file_and_nothing_else(failure, raised, tmp_path, monkeypatch):
    def fail(_):
        raise failure

    path = tmp_path / "paper.tex"
    path.write_text("old")
    monkeypatch.setattr(os, "fsync", fail)
    with pytest.raises(raised):
        write_file(path, "new")
    assert [(one.name, one.read_text()) for one in tmp_path.iterdir()] == [("paper.tex", "old")]


@pytest.mark.parametrize(
    ("name", "message"), [("absent/a.tex", "there is no folder"), (".", "it is a folder"), ("a" * 300, "Cannot write")]
)
def test_a_path_that_cannot_be_written_is_explained(name, message, tmp_path):
    with pytest.raises(TutorError, match=message):
        write_file(tmp_path / name, "text")


@pytest.mark.skipif(os.name == "nt", reason="Windows has other links and permissions")
def test_a_link_and_its_files_permissions_are_kept(tmp_path):
    target, link = tmp_path / "target.txt", tmp_path / "link.txt"
    target.write_text("old")
    target.chmod(0o600)
    link.symlink_to(target)
    write_file(link, "ω")
    assert link.is_symlink()
    assert (target.read_bytes(), target.stat().st_mode & 0o777) == ("ω".encode(), 0o600)
