import pytest

import tutor
from tutor.api.solution import Solution
from tutor.render import render, solution_page, stencils

SHIP = {"m": "8 t", "k": "0.6 m", "N": "1800 rpm", "v": "100 km/h", "R": "75 m"}


def in_full(document):
    return solution_page(document)._replace(stencil=None)


@pytest.mark.parametrize("fragment", [False, True])
@pytest.mark.parametrize(
    "problem", ["gyroscope/ship-steering", "governor/hartnell-friction", "flywheel/multicylinder-areas"]
)
def test_new_numbers_in_a_known_layout_give_what_the_templates_give(problem, fragment):
    for variant in tutor.variants(tutor.load(problem), 12, seed=3):
        document = variant.solve().document
        assert render(document, "latex", fragment=fragment) == in_full(document).render("latex", fragment=fragment)


def test_the_templates_run_once_for_a_layout():
    def latex(solution: Solution):
        runs = []
        text = stencils.stencilled(
            solution.document, False, lambda: runs.append(1) or in_full(solution.document).render("latex")
        )
        return text, len(runs)

    latex(tutor.solve("gyroscope.ship", SHIP, ["couple"]))
    text, runs = latex(tutor.solve("gyroscope.ship", SHIP | {"m": "4 t"}, ["couple"]))
    assert runs == 0 and "100.5" in text and "201.1" not in text


def test_a_statement_that_also_stands_elsewhere_is_not_mistaken_for_it():
    document = tutor.solve("gyroscope.ship", SHIP, ["couple"]).document._replace(title="Ship")
    for statement in ("Ship", "Boat", "Ship"):
        worded = document._replace(statement=statement)
        assert render(worded, "latex") == in_full(worded).render("latex")
