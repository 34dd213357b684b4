"""Symbols such as `omega'_1`: their parts, their forms, and how people type them."""

import re
import unicodedata
from functools import lru_cache

_GREEK = "alpha beta gamma delta epsilon zeta eta theta kappa lambda mu nu xi rho sigma tau phi chi psi omega"
GREEK = frozenset(_GREEK.split()) | {"Gamma", "Delta", "Theta", "Lambda", "Sigma", "Phi", "Psi", "Omega"}
_TYPED = str.maketrans({"′": "'", "’": "'", "″": "''", "_": None, "{": None, "}": None, "\\": None, ",": None})


def subscripted(symbol: str, subscript: str) -> str:
    """`r_1` from `r`, `T_a,1` from `T_a`."""
    if not symbol or not subscript:
        return symbol
    return f"{symbol}{',' if '_' in symbol.removeprefix('Delta_') else '_'}{subscript}"


@lru_cache(maxsize=4096)
def is_simple(symbol: str) -> bool:
    """Whether it is one symbol, and not a formula such as `b/t` or `2*phi`."""
    return bool(symbol) and not re.search(r"[-+*/^ ]", symbol)


def in_revolutions(symbol: str) -> str:
    """The symbol of a speed in r.p.m.: `N_1` for `omega_1`."""
    return re.sub(r"^(Delta_)?omega", r"\1N", symbol)


@lru_cache(maxsize=4096)
def inline(symbol: str) -> str:
    r"""The symbol as inline mathematics for prose: `$\omega_{p}$`."""

    def one(match: re.Match[str]) -> str:
        delta, letters, primes, subscript = match.groups()
        lowered = subscript and (rf"\{subscript}" if subscript in GREEK else subscript.replace("_", ""))
        if lowered and lowered.isalpha() and len(lowered) > 2:
            lowered = rf"\mathrm{{{lowered}}}"
        head = (r"\Delta " if delta else "") + (rf"\{letters}" if letters in GREEK else letters)
        return head + primes + (f"_{{{lowered}}}" if lowered else "")

    return "$" + re.sub(r"(Delta_)?([A-Za-z]+)('*)(?:_([\w,]+))?", one, symbol).replace("*", r"\,") + "$"


def as_typed(symbol: str) -> str:
    """One spelling for all the ways of typing a symbol: `ω₁`, `omega_1` and `omega1` agree. Case is kept."""

    def spelt(char: str) -> str:
        words = unicodedata.name(char, "").split()
        if words[:1] != ["GREEK"]:
            return char
        name = words[-1].lower().replace("lamda", "lambda")
        return name.capitalize() if "CAPITAL" in words else name

    return "".join(map(spelt, unicodedata.normalize("NFKC", symbol.translate(_TYPED).replace("∆", "Δ"))))
