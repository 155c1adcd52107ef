"""Times SymPy on a corrected sum over one period. Takes a JSON job, and prints a JSON result."""

import json
import signal
import sys
import time

from sympy import Add, I, Poly, Rational, diff, expand, pi, prod, symbols, sympify
from sympy.core.cache import clear_cache

x, z = symbols("x z")
job = json.loads(sys.argv[1])
N, D = job["points"], job["order"]


class OutOfTime(BaseException):
    pass


def give_up(*_):
    raise OutOfTime


def forms(f, weights):
    """Yields the sum over the nodes as it stands, and then with its like terms collected."""
    derivative, corrected = f, 0
    for k in range(0, D + 1, 2):
        if k > 0:
            # One order at a time is the fastest way that SymPy was found to differentiate.
            derivative = diff(diff(derivative, x), x)
        corrected += weights[k] * Rational(1, N) ** k * derivative
    at = getattr(corrected, job["substitution"])
    total = 2 * pi / N * Add(*(at({x: 2 * pi * j / N}) for j in range(1, N + 1)))
    yield total
    yield expand(total)


def timed_call(integrand):
    """The milliseconds to each form, or None past the cap, and the last form reached."""
    clear_cache()
    f = sympify(integrand, {"i": I})
    weights = Poly(prod(1 + z**2 / m**2 for m in range(1, D // 2 + 1)), z).all_coeffs()[::-1]
    times, form = {"uncollected": None, "collected": None}, None
    signal.alarm(job["cap"])
    start = time.perf_counter()
    try:
        for name, form in zip(times, forms(f, weights)):
            times[name] = 1000 * (time.perf_counter() - start)
        signal.alarm(0)
    except OutOfTime:
        pass
    return times, form


def agrees(form, expected):
    values = {symbols(name): Rational(value) for name, value in expected["set"].items()}
    digits = expected["digits"]
    found = form.xreplace(values).evalf(digits + 5)
    wanted = Rational(expected["re"]) + I * Rational(expected["im"])
    return bool(abs(found - wanted) < abs(wanted) / 10**digits)


signal.signal(signal.SIGALRM, give_up)
first, form = timed_call(job["integrand"])
result = {"first": first}
if "expected" in job:
    result["agrees"] = None if form is None else agrees(form, job["expected"])
    # A call that ran out of time is not repeated.
    result["later"] = first if first["collected"] is None else timed_call(job["later"])[0]
print(json.dumps(result))
