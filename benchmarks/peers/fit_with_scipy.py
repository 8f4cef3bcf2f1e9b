"""Fits the reflected Gaussian plume from every start with SciPy's least_squares.

Prints the seconds taken, the best sum of squares and that fit's five parameters.
The peer gets an analytic Jacobian, as Firedamp has.
"""

import sys
import time

import numpy as np
from scipy.optimize import least_squares


class Plume:
    """The plume along the flight, smoothed over each point's window."""

    def __init__(self, points: np.ndarray) -> None:
        self.y, self.z = points[:, 0], points[:, 1]
        on_legs = points[points[:, 3] >= 0]
        self.ppm = on_legs[:, 2]
        self.first = on_legs[:, 4].astype(int)
        self.end = on_legs[:, 5].astype(int) + 1

    def smoothed(self, rows: np.ndarray) -> np.ndarray:
        sums = np.zeros((len(rows), rows.shape[1] + 1))
        np.cumsum(rows, axis=1, out=sums[:, 1:])
        return (sums[:, self.end] - sums[:, self.first]) / (self.end - self.first)

    def terms(self, parameters: np.ndarray) -> tuple:
        _, sigma_y, sigma_z, height, centre = parameters
        a = (self.y - centre) / sigma_y
        b = (self.z - height) / sigma_z
        c = (self.z + height) / sigma_z
        across = np.exp(-a * a / 2) / (2 * np.pi * sigma_y * sigma_z)
        return a, b, c, across * np.exp(-b * b / 2), across * np.exp(-c * c / 2)

    def residuals(self, parameters: np.ndarray) -> np.ndarray:
        *_, direct, mirrored = self.terms(parameters)
        return parameters[0] * self.smoothed((direct + mirrored)[None])[0] - self.ppm

    def jacobian(self, parameters: np.ndarray) -> np.ndarray:
        integral, sigma_y, sigma_z, _, _ = parameters
        a, b, c, direct, mirrored = self.terms(parameters)
        both = direct + mirrored
        rows = [
            both,
            integral / sigma_y * both * (a * a - 1),
            integral / sigma_z * (direct * b * b + mirrored * c * c - both),
            integral / sigma_z * (direct * b - mirrored * c),
            integral / sigma_y * both * a,
        ]
        return self.smoothed(np.array(rows)).T


def main(*paths: str) -> None:
    points, starts, bounds = (np.loadtxt(path, delimiter=",") for path in paths)
    began = time.perf_counter()
    plume = Plume(points)
    fits = [
        least_squares(plume.residuals, start, plume.jacobian, bounds, x_scale="jac")
        for start in starts
    ]
    best = min(fits, key=lambda fit: fit.cost)
    print(time.perf_counter() - began, 2 * best.cost, *best.x)


if __name__ == "__main__":
    main(*sys.argv[1:])
