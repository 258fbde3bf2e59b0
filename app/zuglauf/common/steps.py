"""Round figures for axes and snapping."""

import math


def round_step(at_least: float) -> float:
    """The smallest of 1, 2, 5, 10, 20… (or tenths of them) that is not less."""
    power = 10.0 ** math.floor(math.log10(at_least))
    return next(power * factor for factor in (1, 2, 5, 10) if power * factor >= at_least * 0.999999)


def multiples(step: float, low: float, high: float) -> list[float]:
    return [
        n * step for n in range(math.ceil(low / step - 1e-9), math.floor(high / step + 1e-9) + 1)
    ]
