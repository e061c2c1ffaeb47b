"""Prints fixture.json: NumPy's answers for generated operands. Arrays are [shape, values]."""
import json

import numpy as np

state = np.random.RandomState(1)


def draw(*shape):
    return state.randint(-99, 100, shape) / 10


def store(x):
    x = np.asarray(x)
    return [x.shape, [float(f"{value:.13g}") for value in x.flat]]


def values(a):
    ordered = sorted(np.linalg.eigvals(a), key=lambda x: (x.real, -x.imag))
    return [np.real(ordered), np.imag(ordered)]


def fit(a, b):
    return np.linalg.lstsq(a, b, rcond=None)[0]


squares = [[(n, n)] for n in (1, 2, 3, 5)]
cases = [
    ("dot", np.dot, [[(n,), (n,)] for n in (0, 1, 7)]),
    ("cross", np.cross, [[(3,), (3,)], [(2, 3), (3,)], [(2, 1, 3), (3, 3)], [(0, 3), (3,)]]),
    ("matmul", np.matmul, [[(2, 3), (3, 4)], [(3,), (3, 2)], [(2, 3), (3,)], [(3,), (3,)], [(2, 0), (0, 2)], [(0, 2), (2, 3)]]),
    ("norm", np.linalg.norm, [[(0,)], [(5,)], [(2, 3, 2)]]),
    ("norm0", lambda a: np.linalg.norm(a, axis=0), [[(3,)], [(0, 2)], [(2, 3, 2)]]),
    ("norm1", lambda a: np.linalg.norm(a, axis=1), [[(2, 3, 2)]]),
    ("normLast", lambda a: np.linalg.norm(a, axis=-1), [[(2, 3, 2)]]),
    ("trace", np.trace, [[(0, 0)], *squares]),
    ("det", np.linalg.det, [[(0, 0)], *squares, [(4, 4)], [(6, 6)]]),
    ("inv", np.linalg.inv, [[(0, 0)], *squares]),
    ("solve", np.linalg.solve, [[(1, 1), (1,)], [(5, 5), (5,)], [(3, 3), (3, 2)], [(2, 2), (2, 0)]]),
    ("lstsq", fit, [[(6, 2), (6,)], [(5, 3), (5, 2)], [(3, 3), (3,)], [(2, 4), (2,)], [(3, 5), (3, 2)], [(0, 2), (0,)]]),
    ("eig", values, [*squares, [(4, 4)], [(8, 8)]]),
]
lines = []
for name, function, calls in cases:
    for shapes in calls:
        operands = [draw(*shape) for shape in shapes]
        lines.append(json.dumps([name, [store(x) for x in operands], store(function(*operands))], separators=(",", ":")))
print("[\n" + ",\n".join(lines) + "\n]")
