"""SciPy's two assignment solvers: the dense one for a complete matrix, else the sparse one. lemon_weighted.cc describes the input."""

import sys
import time

import numpy
from scipy.optimize import linear_sum_assignment
from scipy.sparse import csr_matrix
from scipy.sparse.csgraph import min_weight_full_bipartite_matching

numbers = numpy.fromstring(sys.stdin.read(), dtype=numpy.int64, sep=" ")
shape, costs = tuple(numbers[:2]), numbers[5::3].astype(float)
if len(costs) == shape[0] * shape[1]:
    matrix, solve = costs.reshape(shape), linear_sum_assignment
else:  # The sparse solver takes a cost of 0 for no edge. Adding 1 to all costs changes no optimum.
    matrix, solve = csr_matrix((costs + 1, (numbers[3::3] - 1, numbers[4::3] - 1)), shape=shape), min_weight_full_bipartite_matching

began = time.perf_counter()
rows, cols = solve(matrix)
print("# seconds:", time.perf_counter() - began)
print("\n".join(f"{row + 1} {col + 1}" for row, col in zip(rows.tolist(), cols.tolist())))
