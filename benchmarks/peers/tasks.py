"""T1 to T5 by SymPy's quickest known routes. Prints "task milliseconds value"; with the argument "once", does T5 once."""
import sys
import time

from sympy import QQ, cancel, cos, cot, expand, expand_trig, field, fraction, ring, sin, solve, symbols, tan, together
from sympy.core.cache import clear_cache

M, lam, a, b, m, mu = symbols("M lam a b m mu", positive=True)
t1, t2, t3, u, v, x = symbols("t1 t2 t3 u v x", real=True)
POINT = {M: 2, lam: 0.8, t1: 0.3, t2: 1.9, t3: 4.4, a: 6, b: 4, m: 10, mu: 0.7}


def printed():
    return M * (1 - lam) * ((sin(t1)**2 - sin(t2)**2) * cot(t2 - t1) + (sin(t1)**2 - sin(t3)**2) * cot(t1 - t3)
                            + 2 * sin(t2) * cos(t2) - 2 * sin(t3) * cos(t3))


def opened(expr):
    return expand_trig(expr.replace(cot, lambda angle: cos(angle) / sin(angle)))


def reduced(expr):
    """The numerator and denominator as sparse polynomials, reduced by sin^2 + cos^2 = 1."""
    parts = fraction(together(opened(expr)))
    angles = sorted({call.args[0] for part in parts for call in part.atoms(sin, cos)}, key=str)
    atoms = [f(angle) for angle in angles for f in (cos, sin)] + sorted(expr.free_symbols - set(angles), key=str)
    polynomials, *variables = ring(atoms, QQ)
    circles = [variables[2 * i]**2 + variables[2 * i + 1]**2 - 1 for i in range(len(angles))]
    return [polynomials(part).rem(circles) for part in parts]


def governing(f, unknowns):
    roots = solve([f.diff(unknown).as_numer_denom()[0] for unknown in unknowns], unknowns, dict=True, simplify=False, check=False)
    return next(f.subs(root) for root in roots if all(value.subs(POINT).is_positive for value in root.values()) and f.subs(root).subs(POINT).is_finite)


def T1():
    """In the tangents of the half angles the formula is rational, and a sparse field cancels it."""
    fractions, *_ = field([tan(t / 2) for t in (t1, t2, t3)] + [M, lam], QQ)
    half_angles = {f(t): f(t).rewrite(tan) for t in (t1, t2, t3) for f in (sin, cos)}
    return fractions(opened(printed()).xreplace(half_angles)).as_expr()


def T2():
    return int(reduced(printed() - M * (1 - lam) * (sin(t2) * cos(t2) - sin(t3) * cos(t3)))[0] == 0)


def T3():
    layers = list(zip(symbols("M1:4"), symbols("p1:4")))
    m1, m2, m3 = (sum(capacity * sin(t - direction)**2 for capacity, direction in layers) for t in (t1, t2, t3))
    twist = m3.diff(t3) - m2.diff(t2)
    return int(reduced((m2 - m1) * cot(t2 - t1) + (m3 - m1) * cot(t1 - t3) + twist - twist / 2)[0] == 0)


def T4():
    return expand(governing(lam * (2 - u * v + u * v**2) / (1 + u) + u, [u, v]))


def T5():
    return cancel(governing(12 * m * (mu * b / x + 2 * a / b) / (b * (3 * a - 2 * x)), [x]))


def milliseconds(task):
    clear_cache()
    start = time.perf_counter()
    task()
    return 1000 * (time.perf_counter() - start)


def value(result):
    return result if isinstance(result, int) else float(result.subs(POINT))


if sys.argv[1:] == ["once"]:
    print(value(T5()))
else:
    for task in (T1, T2, T3, T4, T5):
        print(task.__name__, min(milliseconds(task) for _ in range(7)), value(task()))
