"""Tells which quantities are fixed by which, from the directions in which a model is free to move."""

import random
from collections.abc import Iterable

import numpy as np
from numpy.typing import NDArray

from tutor.solver.links import Model, Output
from tutor.solver.witness import Witness

_NOISE = 1e-6
# A list or a formula counts as this many numbers, so that a few results never seem to fix it.
_WIDTHS = {"number": 1, "vector": 3}
_WIDE = 12


class Freedom:
    """Each name has rows that say how it changes along each direction that is still free."""

    def __init__(self, rows: NDArray[np.float64], places: dict[str, range]) -> None:
        self._rows = rows
        self._places = places

    @classmethod
    def of(cls, model: Model, witness: Witness) -> "Freedom":
        places, count = {}, 0
        for name, quantity in model.quantities.items():
            places[name] = range(count, count + _WIDTHS.get(quantity.shape, _WIDE))
            count += len(places[name])
        chance, rows = random.Random(0), [np.zeros(count)]
        for link, slopes in witness.slopes.items():
            for _ in places[link.output] if isinstance(link, Output) else [0]:
                row = np.zeros(count)
                for name, slope in slopes.items():
                    generic = isinstance(link, Output)
                    row[places[name]] = [chance.uniform(-1, 1) for _ in places[name]] if generic else slope
                rows.append(row)
        _, sizes, directions = np.linalg.svd(np.array(rows))
        return cls(directions[int((sizes > _NOISE / 10).sum()) :].T.copy(), places)

    def fixes(self, name: str) -> bool:
        place = self._places[name]
        return bool(np.abs(self._rows[place.start : place.stop]).max(initial=0) < _NOISE)

    def knowing(self, names: Iterable[str]) -> "Freedom":
        """What is left when these are known as well."""
        freedom = Freedom(self._rows.copy(), self._places)
        for name in names:
            freedom.learn(name)
        return freedom

    def learn(self, name: str) -> bool:
        """Takes the quantity as known. False if it was fixed already."""
        if self.fixes(name):
            return False
        for index in self._places[name]:
            row = self._rows[index]
            if (size := np.linalg.norm(row)) > _NOISE:
                direction = row / size
                self._rows -= np.outer(self._rows @ direction, direction)
        return True
