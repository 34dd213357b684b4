"""Derivations and formulas. Only checking a derivation imports sympy; finding and showing one does not."""

from tutor.derive.catalogue import derivation_named, derivations, derivations_for

__all__ = ["derivation_named", "derivations", "derivations_for"]
