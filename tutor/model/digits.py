"""Numbers as they are printed.

A printed number is a string that `Decimal` reads with exactly its significant digits:
"188.5", "0.03", "161.0", and "2.011e5" for 201 100.
"""

from decimal import Decimal

FIGURES = 4
MOST_FIGURES = 15

# Python rounds a half to even, students round it up; the nudge also absorbs noise just below a half.
_NUDGE = 1 + 1e-13


def rounded(value: float, figures: int = FIGURES) -> str:
    """The value to so many significant figures. Zeros after the point are dropped when it is exact."""
    if not value:
        return "0"
    text = f"{value * _NUDGE if figures < 12 else value:#.{figures}g}"
    mantissa, _, exponent = text.partition("e")
    power = int(exponent or 0)
    if power <= 0 and abs(float(text) - value) <= 1e-11 * abs(value):
        mantissa = mantissa.rstrip("0")
    mantissa = mantissa.rstrip(".")
    return f"{mantissa}e{power}" if power else mantissa


def exact(value: float) -> str:
    """All the digits that the value has, less the noise of binary arithmetic."""
    mantissa, e, power = (f"{value:.11e}" if abs(value) >= 1e7 else rounded(value, 12)).partition("e")
    power = power and str(int(power))
    return (mantissa.rstrip("0").rstrip(".") if "." in mantissa else mantissa) + e + power


def last_place(number: str) -> float:
    """What one in the last digit is worth: 100 for "2.011e5", 0.01 for "0.03"."""
    mantissa, _, exponent = number.partition("e")
    return 10.0 ** (int(exponent or 0) - len(mantissa.partition(".")[2]))


def figures_in(number: str) -> int:
    """Significant figures, not counting the zeros that end a whole number."""
    mantissa = number.partition("e")[0].lstrip("+-")
    return len(mantissa.replace(".", "").lstrip("0") if "." in mantissa else mantissa.strip("0"))


def laid_out(number: str) -> tuple[str, int]:
    """Digits and power of ten as a reader sees them: ("201100", 0) for "2.011e5", ("1.5", -7) for "1.5e-7"."""
    if "e" not in number:
        return number, 0
    value = Decimal(number)
    power = value.adjusted()
    return (f"{value:f}", 0) if -5 < power < 7 else (f"{value.scaleb(-power):f}", power)


def plain(number: str) -> str:
    """The number as it is keyed into a calculator or typed into a file."""
    digits, power = laid_out(number)
    return f"{digits}e{power}" if power else digits


def in_prose(number: str) -> str:
    """The number in running text: 201 100, −0.5, 1.5 × 10⁻⁷."""
    digits, power = laid_out(number)
    text = grouped(digits, " ").replace("-", "−")
    return f"{text} × 10{superscript(str(power))}" if power else text


def grouped(digits: str, gap: str) -> str:
    """With a gap between the thousands, from five digits on."""
    if "." in digits[:5] or len(digits) < 5:
        return digits
    whole, point, fraction = digits.partition(".")
    if len(whole.lstrip("+-")) < 5:
        return digits
    return f"{int(whole):,}".replace(",", gap) + point + fraction


_SUPERSCRIPTS = str.maketrans("0123456789-", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻")


def superscript(whole_number: str) -> str:
    return whole_number.translate(_SUPERSCRIPTS)
