import pytest

from tutor.errors import TutorError
from tutor.reading.files import read_text

TEXT = "swing = “±1.5°”\narea = 2 mm²\n"


@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252"])
def test_encodings_and_line_ends(tmp_path, encoding, line_end):
    path = tmp_path / "problem.toml"
    path.write_bytes(TEXT.replace("\n", line_end).encode(encoding))
    assert read_text(path) == TEXT


@pytest.mark.parametrize(
    ("data", "reason"),
    [
        (b"x" * 1_000_001, "limit of 1 MB"),
        (b"PK\x03\x04word", "not plain text"),
        (b"abcdefg\0hij", "not plain text"),
        (b"\xff\xfea\0b", "not plain text"),
        ("title = 'Маховик'".encode("cp1251"), "UTF-8"),
        ("title = 'é ".encode() + b"\xb0'", "UTF-8"),
    ],
    ids=["large", "zip", "binary", "cut short", "Cyrillic", "mixed"],
)
def test_unreadable_content(tmp_path, data, reason):
    (tmp_path / "a").write_bytes(data)
    with pytest.raises(TutorError, match=reason):
        read_text(tmp_path / "a")


@pytest.mark.parametrize(
    ("name", "reason"),
    [
        ("shp.toml", "no file.*Did you mean ship.toml"),
        ("no/such", "no file"),
        (".", "folder"),
        ("a\0", "cannot be read"),
    ],
)
def test_unreadable_paths(tmp_path, name, reason):
    (tmp_path / "ship.toml").touch()
    with pytest.raises(TutorError, match=reason):
        read_text(tmp_path / name)
