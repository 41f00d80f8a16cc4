"""Solves a hard matching problem as an integer program, with the HiGHS of SciPy.

Usage: highs.py MODEL SECONDS, where MODEL is induced, acyclic or set-packing.
The standard input has a line with a weight and the vertices for each edge or hyperedge. In a suite that is
layout: {edge: "{weight} {ends}"}, or "1 {ends}" to ignore the weights. The standard output gets the chosen ones, the bound and
the time of the solver alone. SciPy cannot be asked to stop, so the suite's limit must leave room beyond SECONDS.
"""

import math
import sys
import time
from collections import defaultdict

import numpy
from scipy.optimize import Bounds, LinearConstraint, milp
from scipy.sparse import csr_matrix


class Model:
    """A maximisation whose first variables say which edges are chosen."""

    def __init__(self, weights, edges):
        self.edges = edges
        self.gains, self.tops, self.integral = list(weights), [1] * len(edges), [True] * len(edges)
        self.terms, self.limits = [], []
        self.at = defaultdict(list)  # the edges at each vertex
        for variable, edge in enumerate(edges):
            for vertex in edge:
                self.at[vertex].append(variable)

    def variable(self, top, integral):
        self.gains.append(0)
        self.tops.append(top)
        self.integral.append(integral)
        return len(self.gains) - 1

    def row(self, terms, limit):
        """Adds that the terms, which are pairs of a coefficient and a variable, sum to at most the limit."""
        self.terms += [(coefficient, len(self.limits), variable) for coefficient, variable in terms]
        self.limits.append(limit)


def times(coefficient, variables):
    return [(coefficient, variable) for variable in variables]


def set_packing(model):
    """Each vertex is in one chosen edge at most."""
    for variables in model.at.values():
        model.row(times(1, variables), 1)


def induced(model):
    """Of an edge and those that share an end with it, one is chosen at most (Vassilaras and Christou 2011)."""
    for u, v in model.edges:
        model.row(times(1, sorted({*model.at[u], *model.at[v]})), 1)


def acyclic(model):
    """Each edge between matched vertices leads from a vertex to its one parent, which has a lower level."""
    set_packing(model)
    n = len(model.at)
    level = {vertex: model.variable(n - 1, False) for vertex in model.at}
    parents = defaultdict(list)
    for u, v in model.edges:
        arcs = []
        for child, parent in (u, v), (v, u):
            arc = model.variable(1, True)
            model.row([(1, level[parent]), (-1, level[child]), (n, arc)], n - 1)
            parents[child].append(arc)
            arcs.append(arc)
        model.row(times(1, model.at[u] + model.at[v]) + times(-1, arcs), 1)
    for vertex, arcs in parents.items():
        model.row(times(1, arcs) + times(-1, model.at[vertex]), 0)


def solve(model, seconds):
    coefficients, rows, variables = zip(*model.terms)
    matrix = csr_matrix((coefficients, (rows, variables)), shape=(len(model.limits), len(model.gains)), dtype=float)
    began = time.perf_counter()
    result = milp(
        -numpy.array(model.gains, dtype=float),
        constraints=LinearConstraint(matrix, ub=model.limits),
        integrality=model.integral,
        bounds=Bounds(0, model.tops),
        options={"time_limit": seconds, "mip_rel_gap": 0},
    )
    print("# seconds:", time.perf_counter() - began)
    return result


def main():
    add_rows = {"induced": induced, "acyclic": acyclic, "set-packing": set_packing}[sys.argv[1]]
    lines = [line.split() for line in sys.stdin if line.strip()]
    if not lines:
        print("# bound: 0")
        return
    weights = [float(fields[0]) for fields in lines]
    model = Model(weights, [fields[1:] for fields in lines])
    add_rows(model)
    result = solve(model, float(sys.argv[2]))
    if result.x is None:  # SciPy gives no bound without a solution.
        return
    # The bound is widened by the solver's tolerance, and then rounded down if all weights are whole.
    bound = -result.mip_dual_bound + 1e-6 * max(1, *weights)
    if math.isfinite(bound):
        print("# bound:", math.floor(bound) if all(weight.is_integer() for weight in weights) else bound)
    for edge, value in zip(model.edges, result.x):
        if value > 0.5:
            print(*edge)


if __name__ == "__main__":
    main()
