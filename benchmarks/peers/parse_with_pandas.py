"""Prints the seconds that pandas takes to parse a CSV file, leaving times as text."""

import sys
import time

import pandas


def main(path: str, rows: int) -> None:
    start = time.perf_counter()
    table = pandas.read_csv(path)
    seconds = time.perf_counter() - start
    if len(table) != rows:
        sys.exit(f"pandas read {len(table)} rows of {rows}")
    print(seconds)


if __name__ == "__main__":
    main(sys.argv[1], int(sys.argv[2]))
