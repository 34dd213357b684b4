import pytest

from tutor.errors import TutorError
from tutor.reading import bank


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    for name in ("bank/gyroscope/ship-steering.toml", "bank/flywheel/press.toml", "bank/flywheel/a.txt", "out.toml"):
        (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
        (tmp_path / name).touch()
    monkeypatch.setattr(bank, "PROBLEM_BANK", tmp_path / "bank")
    return tmp_path / "bank"


def test_ids_are_sorted():
    assert bank.bank_ids() == ["flywheel/press", "gyroscope/ship-steering"]


@pytest.mark.parametrize("typed", ["gyroscope/ship-steering", "Gyroscope\\ship_steering.toml"])
def test_path(folder, typed):
    assert bank.bank_path(typed) == folder / "gyroscope" / "ship-steering.toml"


@pytest.mark.parametrize("typed", ["gyroscope/ship-stering", "steering"])
def test_the_nearest_id_is_suggested(typed):
    with pytest.raises(TutorError, match="Did you mean gyroscope/ship-steering"):
        bank.bank_path(typed)


def test_no_id_leads_out_of_the_bank(folder):
    for typed in ("../out", "flywheel/../../out", str(folder.parent / "out"), ""):
        with pytest.raises(TutorError, match="no problem"):
            bank.bank_path(typed)
