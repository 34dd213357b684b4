"""Which row is whose, which column is which, and what the class did as a whole."""

import datetime

import openpyxl
import pytest

from tests.exams.marking.exams import disc, question, set_exam, ship, theory, verdicts, write_answers
from tutor import TutorError
from tutor.exams.marking import mark

HEADINGS = ["id", "Q1 couple (N*m)"]


@pytest.fixture
def marked(tmp_path):
    set_exam(tmp_path, {id: [disc()] for id in ("001", "002", "me3")})
    return lambda *rows: mark(tmp_path, write_answers(tmp_path, rows))


def totals(marking):
    return {script.id: script.total for script in marking.students}


def listed(marking):
    return [(one.kind, one.id or one.column) for one in marking.listed if one.kind != "absent"]


def test_ids_match_without_their_zeros_or_their_case(marked):
    marking = marked(HEADINGS, ["ME3", "1"], ["2", "628"], ["001", "628"])
    assert totals(marking) == {"001": 10, "002": 10, "me3": 0}
    assert "2 is read as 002" in marking.warnings[0]


def test_an_id_that_fits_two_students_goes_to_neither(tmp_path):
    set_exam(tmp_path, {id: [disc()] for id in ("01", "001", "5")})
    marking = mark(tmp_path, write_answers(tmp_path, [HEADINGS, ["1", "628"], ["5", "628"]]))
    assert totals(marking) == {"01": None, "001": None, "5": 10}
    assert "01 or 001" in marking.listed[0].remark


def test_unknown_students_are_listed(marked):
    rows = [["9", "", "628"], ["", "Student B", "628"], ["1.2E+11", "", "628"], ["001", "", "628"]]
    marking = marked(["id", "name", HEADINGS[1]], *rows)
    assert totals(marking) == {"001": 10, "002": None, "me3": None}
    assert [(one.kind, one.cell) for one in marking.listed[:3]] == [("unknown-student", f"row {n}") for n in (2, 3, 4)]
    assert "that of 002" in marking.listed[1].remark


@pytest.mark.parametrize("row", [[], ["002", ""], ["002", "ABSENT"]])
def test_an_absent_student_has_no_total_and_is_not_in_the_mean(marked, row):
    marking = marked(HEADINGS, ["001", "628"], row, ["me3", "-"])
    assert totals(marking) == {"001": 10, "002": None, "me3": 0}
    assert ("absent", "002") in [one[:2] for one in marking.listed]
    assert "The mean is 5 out of 10" in marking.overview


def test_a_name_beside_another_students_id_is_pointed_out(marked):
    marking = marked(["id", "name", HEADINGS[1]], ["001", "Student B", "628"], ["002", "b, student", "628"])
    assert listed(marking) == [("doubtful", "001")]


def test_a_row_whose_cells_have_slipped_is_not_marked(tmp_path):
    set_exam(tmp_path, {id: [disc(), disc()] for id in "12"})
    (tmp_path / "a.csv").write_text("id,Q1 (N*m),Q2 (N*m)\n1,628,3,\n2,628,628\n")
    marking = mark(tmp_path, tmp_path / "a.csv")
    assert (totals(marking), listed(marking)) == ({"1": None, "2": 20}, [("unreadable-row", "1")])


@pytest.mark.parametrize(
    ("heading", "typed"),
    [("q1 COUPLE [kN-m]", "0.628"), ("Question 1: couple (N m)", "628"), ("Q1（kNm）", "0,628"), ("q1_couple", "628")],
)
def test_headings_as_they_are_retyped(marked, heading, typed):
    marking = marked(["Roll No", heading], ["001", typed])
    assert marking["001"].total == 10
    assert bool(marking.warnings) == (heading == "q1_couple")


def test_unknown_and_missing_columns_are_listed(tmp_path):
    set_exam(tmp_path, {"1": [ship()]})
    rows = [["id", "Q1a couple (kN*m)", "Q1a efect", "", "Q1b turn_radius (m)"], ["1", "40", "bow-rises", "x", "150"]]
    marking = mark(tmp_path, write_answers(tmp_path, rows))
    assert listed(marking) == [
        ("unknown-column", "Q1a efect"),
        ("unknown-column", ""),
        ("missing-column", "Q1a effect"),
    ]
    assert "Did you mean Q1a effect?" in marking.listed[0].remark
    assert (marking["1"].total, marking["1"].status) == (8, "provisional")


def test_an_answer_to_another_students_problem_is_listed(tmp_path):
    headings = set_exam(tmp_path, {"1": [disc()], "2": [theory()]})
    marking = mark(tmp_path, write_answers(tmp_path, [["id", *headings], ["1", "628", ""], ["2", "628", "4"]]))
    assert (totals(marking), listed(marking)) == ({"1": 10, "2": 4}, [("not-asked", "2")])


@pytest.mark.parametrize(
    ("rows", "message"),
    [
        ([HEADINGS, ["001", "1"], ["002", "1"], ["1", "2"]], '"001" is in rows 2 and 4'),
        ([[*HEADINGS, "q1 couple"], ["001", "1", "2"]], "columns B and C are both for Q1 couple"),
        ([["id", "name"], ["001", "Student A"]], r'no column of this exam.*"Q1 couple \(N\*m\)"'),
        ([HEADINGS, ["001", ""]], "no answers yet"),
        ([HEADINGS, ["77", "628"]], 'no row with answers has an id of this exam.*"77"'),
    ],
)
def test_refusals(marked, rows, message):
    with pytest.raises(TutorError, match=message):
        marked(*rows)


def test_marks_out_of_another_total_are_refused(tmp_path):
    set_exam(tmp_path, {"1": [theory()]})
    with pytest.raises(TutorError, match="out of 10 in the exam, but 5 in the heading"):
        mark(tmp_path, write_answers(tmp_path, [["id", "Q1 marks (out of 5)"], ["1", "5"]]))


def test_a_topic_that_is_not_loaded_is_named(tmp_path):
    set_exam(tmp_path, {"1": [question({"topic": "own.lever", "find": ["x"]}, ("", "x", "", 1, 1.0))]})
    with pytest.raises(TutorError, match=r"own\.lever.*--topics"):
        mark(tmp_path, write_answers(tmp_path, [["id", "Q1"], ["1", "1"]]))


def test_each_student_is_marked_by_the_set_that_was_sat(tmp_path):
    headings = set_exam(tmp_path, {"I": [ship(2000)], "II": [ship(3000)]}, in_sets=True)
    sat = {"a": "I", "b": "set ii", "c": "2", "d": "III", "e": ""}
    rows = [["id", "Set", *headings], *([id, set, "60", "bow-rises", "150"] for id, set in sat.items())]
    marking = mark(tmp_path, write_answers(tmp_path, rows))
    assert totals(marking) == {"a": 6, "b": 10, "c": 10, "d": None, "e": None}
    assert listed(marking) == [("unknown-set", "d"), ("unknown-set", "e")]
    with pytest.raises(TutorError, match='needs a column "set"'):
        mark(tmp_path, write_answers(tmp_path, [["id", *headings], ["a", "60"]]))


def test_a_workbook_with_a_sheet_for_each_section(tmp_path):
    cells = [628.3, datetime.date(2024, 6, 28), "=2*314", 6.283, 628]
    set_exam(tmp_path, {f"00{number}": [disc()] for number in range(5)})
    book = openpyxl.Workbook()
    sections = book.active, book.create_sheet("B")
    for sheet, numbers in zip(sections, ([0, 1, 2, 3], [4]), strict=True):
        for row in (["Answers"], HEADINGS, *([number, cells[number]] for number in numbers)):
            sheet.append(row)
    sections[0]["B3"].number_format, sections[0]["B6"].number_format = "0", "0.0%"
    book.save(tmp_path / "answers.xlsx")
    marking = mark(tmp_path, tmp_path / "answers.xlsx")
    assert [verdicts(marking, f"00{number}")[0] for number in range(5)] == ["correct", *["unreadable"] * 3, "correct"]
    assert [one.cell for one in marking.listed] == ["Sheet: B4", "Sheet: B5", "Sheet: B6"]
    assert "date" in marking.listed[0].remark
    assert "no saved result" in marking.listed[1].remark


def test_the_summary_counts_mistakes_and_outcomes(tmp_path):
    paper = [disc(outcomes=["CO1"]), disc(outcomes=["CO1", "CO2"]), theory(outcomes=["CO2"])]
    headings = set_exam(tmp_path, dict.fromkeys("1234", paper))
    rows = [["1", "6000", "6000", "2"], ["2", "628", "6000", "10"], ["3", "628300", "628", ""]]
    data = mark(tmp_path, write_answers(tmp_path, [["id", *headings], *rows])).to_dict()
    assert [(one["id"], one["students"]) for one in data["mistakes"]] == [("rpm-as-rad-s", 2), ("wrong-prefix", 1)]
    # CO1: 0 + 10 + 10 of 60. CO2: 2 + 10 + 10 of 50, since ten marks are still to be given.
    outcomes = [(one["outcome"], one["share"], one["attained"], one["students"]) for one in data["outcomes"]]
    assert outcomes == [("CO1", 20 / 60, 2, 3), ("CO2", 22 / 50, 2, 3)]
    assert [one["mean"] for one in data["questions"]] == pytest.approx([10 / 3, 10 / 3, 6])
