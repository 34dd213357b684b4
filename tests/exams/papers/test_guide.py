import re
from pathlib import Path

GUIDE = Path(__file__).parents[3] / "docs" / "lecturers.md"


def test_the_lecturers_guide_runs_in_order_from_an_empty_folder(run, documents_extra, monkeypatch):
    Path("empty").mkdir()
    monkeypatch.chdir("empty")
    blocks = re.findall(r"(?:`([\w./]+)`:\n\n)?```(\w+)\n(.*?)```", GUIDE.read_text("utf-8"), re.DOTALL)
    for name, language, text in blocks:
        if language != "console":
            Path(name).write_text(text, "utf-8")
        for line in text.splitlines() if language == "console" else ():
            command, _, file = line.removeprefix("tutor ").partition(" > ")
            said = run(command)
            if file:
                Path(file).write_text(said, "utf-8")
    assert Path("midterm/marks/marks.csv").is_file() and Path("midterm/papers/00420.pdf").is_file()
