"""A baseline: the overview's four plots as a teacher's script draws them.

Usage: matplotlib_bench.py RUN.csv drag | first-frame | FILE.png
RUN.csv is the output of `instar run`. Reading it stands in for the script's own projection.
"""

import sys
import time
from typing import Any

import matplotlib
import numpy as np

WARM_UP_FRAMES = 5
TIMED_FRAMES = 40


def panels(counts: Any) -> list[Any]:
    total = counts.sum(axis=1, keepdims=True)
    with_total = np.hstack([counts, total])
    return [with_total, with_total, counts / total, np.vstack([[np.nan], total[1:] / total[:-1]])]


def drag(figure: Any, counts: Any) -> None:
    steps = np.arange(len(counts))[:, None]
    times = []
    for frame in range(-WARM_UP_FRAMES, TIMED_FRAMES):
        data = panels(counts * (1 - 0.003 * abs(frame % 40 - 20)) ** steps)
        start = time.perf_counter()
        for axes, columns in zip(figure.axes, data):
            for line, column in zip(axes.lines, columns.T):
                line.set_ydata(column)
            axes.relim()
            axes.autoscale_view()
        figure.canvas.draw()
        figure.canvas.flush_events()
        if frame >= 0:
            times.append(1000 * (time.perf_counter() - start))
    print(f"{np.median(times):.2f} {np.percentile(times, 95):.2f}")


def main(table: str, task: str) -> None:
    to_file = task.endswith(".png")
    matplotlib.use("Agg" if to_file else "QtAgg")
    import matplotlib.pyplot as plt

    run = np.genfromtxt(table, delimiter=",", skip_header=1)
    counts = run[:, 2:-2]
    figure, grid = plt.subplots(2, 2, figsize=(19.2, 10.8) if to_file else (15, 9.5), dpi=100)
    titles = ["Stage counts", "Stage counts, semi-log", "Proportions", "Growth per step"]
    for axes, columns, title in zip(grid.flat, panels(counts), titles):
        axes.plot(run[:, 1], columns)
        axes.set(title=title, xlabel="Time")
    grid[0, 1].set_yscale("log", nonpositive="mask")
    if to_file:
        figure.savefig(task)
        return
    plt.show(block=False)
    figure.canvas.draw()
    figure.canvas.flush_events()
    if task == "drag":
        drag(figure, counts)
    else:
        print("drawn", flush=True)


if __name__ == "__main__":
    main(*sys.argv[1:])
