"""Times scikit-learn's MultiTaskLasso on the real block form of a complex lasso.

Reads {rows, x, y, lambda, gap} as JSON, with column-major (re, im) pairs. Prints the
milliseconds and the gap of the path at the loosest tol, a power of ten, whose gap is at most the one asked for.
"""
import json
import sys
import time
import warnings

import numpy as np
from sklearn.linear_model import MultiTaskLasso

warnings.simplefilter("ignore")
job = json.load(sys.stdin)
x, y = (np.array(job[name], float).view(complex).reshape(-1, job["rows"]).T for name in "xy")
x = x / np.sqrt(np.mean(abs(x) ** 2, axis=0))
x, y = (np.asfortranarray(np.block([[z.real, z.imag], [-z.imag, z.real]])) for z in (x, y))
alphas = np.array(job["lambda"]) / 2


def gap_of(w, alpha):
    pulls = x.T @ (y - x @ w) / (len(x) * alpha)
    sizes = np.linalg.norm(w, axis=1, keepdims=True)
    breaches = np.linalg.norm(pulls - w / np.where(sizes > 0, sizes, 1), axis=1)
    return np.max(breaches - (sizes[:, 0] == 0))


for tol in 10.0 ** -np.arange(4, 15):
    start = time.perf_counter()
    path = MultiTaskLasso.path(x, y, l1_ratio=1, alphas=alphas, tol=tol, max_iter=10**6)[1]
    elapsed = time.perf_counter() - start
    gap = max(gap_of(path[:, :, k].T, alpha) for k, alpha in enumerate(alphas))
    if gap <= job["gap"]:
        break
print(json.dumps({"time": 1000 * elapsed, "gap": gap}))
