"""The drawing kit; docs/figures.md is its manual."""

from tutor.figures.kit.drawing import figure
from tutor.figures.kit.facts import Facts, lines
from tutor.figures.kit.geometry import DOWN, LEFT, RIGHT, UP, arc, between, direction, polar, rectangle, spaced
from tutor.figures.kit.graph import Axis, Graph
from tutor.figures.kit.marks import BLACK, BOLD, CENTRE, DARK, DASHED, GREY, LIGHT, LINE, SMALL_TEXT, THIN, WHITE, Pen
from tutor.figures.kit.markup import verbatim
from tutor.figures.kit.panel import Panel

__all__ = [
    "BLACK",
    "BOLD",
    "CENTRE",
    "DARK",
    "DASHED",
    "DOWN",
    "GREY",
    "LEFT",
    "LIGHT",
    "LINE",
    "RIGHT",
    "SMALL_TEXT",
    "THIN",
    "UP",
    "WHITE",
    "Axis",
    "Facts",
    "Graph",
    "Panel",
    "Pen",
    "arc",
    "between",
    "direction",
    "figure",
    "lines",
    "polar",
    "rectangle",
    "spaced",
    "verbatim",
]
