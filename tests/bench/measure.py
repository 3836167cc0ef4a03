"""Runs every speed measurement and its baselines, and prints the tables of docs/development/performance.md.

Usage: measure.py BIN_FOLDER, on a display of 1920x1080. scripts/benchmark sets that up.
"""

import os
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

BIN = Path(sys.argv[1])
INSTAR = BIN / "instar"
WINDOW = BIN / "window_bench"
MATPLOTLIB = (sys.executable, Path(__file__).with_name("matplotlib_bench.py"))
NUMPY = (sys.executable, Path(__file__).with_name("numpy_bench.py"))
HUDSONIA = Path(__file__).parents[2] / "resources" / "examples" / "hudsonia.instar"
SCENES = ("chance", "transients", "contributions", "momentum", "cobweb", "yield", "release", "map",
          "counts", "diffusion", "sample", "parasitoid", "orbits", "patches")


def output(*command: str | Path) -> str:
    return subprocess.run(command, stdout=subprocess.PIPE, text=True, check=True).stdout


def numbers(*command: str | Path) -> list[float]:
    return [float(word) for word in output(*command).split()]


def milliseconds_to_answer(*command: str | Path) -> float:
    """Until the first line of output or the end; the median of seven runs."""
    times = []
    for _ in range(7):
        start = time.perf_counter()
        with subprocess.Popen(command, stdout=subprocess.PIPE) as process:
            assert process.stdout
            process.stdout.readline()
            times.append(1000 * (time.perf_counter() - start))
        if process.returncode != 0:
            raise subprocess.CalledProcessError(process.returncode, command)
    return statistics.median(times)


def row(*cells: str) -> None:
    print("| " + " | ".join(cells) + " |", flush=True)


def head(*cells: str) -> None:
    print()
    row(*cells)
    print("|---" * len(cells) + "|")


def drags(scratch: Path) -> None:
    commands: dict[tuple[str, str], tuple[str | Path, ...]] = {}
    for example, parameter in (("mealworm", "s"), ("elephants", "adult")):
        table = scratch / f"{example}.csv"
        table.write_text(output(INSTAR, "run", example))
        commands[example, "Instar"] = (WINDOW, "drag", example, parameter)
        commands[example, "Qt Charts"] = (BIN / "charts_bench", example, parameter)
        commands[example, "matplotlib"] = (*MATPLOTLIB, table, "drag")
    commands["mealworm, 10,000 steps", "Instar"] = (WINDOW, "drag", "mealworm", "s", "10000")
    commands["lynx-hare", "Instar"] = (WINDOW, "drag", "lynx-hare", "alpha")
    for scene in SCENES:
        commands[scene, "Instar"] = (WINDOW, "scene", scene)
    # In turns, so that a machine whose speed drifts treats all alike.
    rounds = [{key: numbers(*command) for key, command in commands.items()} for _ in range(5)]
    median = {key: statistics.median(times[key][0] for times in rounds) for key in commands}
    slow = {key: statistics.median(times[key][1] for times in rounds) for key in commands}

    programs = ("Instar", "matplotlib", "Qt Charts")
    head("Drag, in ms", *programs, "Ratios of medians")
    for case in dict.fromkeys(case for case, _ in commands):
        own = median[case, "Instar"]
        ratios = f"{own / median['mealworm', 'Instar']:.2f}× mealworm"
        if (case, "matplotlib") in median:
            ratios = f"{median[case, 'matplotlib'] / own:.0f}× faster than matplotlib; "
            ratios += f"{own / median[case, 'Qt Charts']:.2f}× Qt Charts"
        keys = [(case, program) for program in programs]
        row(case, *(f"{median[key]:.1f} ({slow[key]:.1f})" if key in median else "" for key in keys), ratios)


def starts(scratch: Path) -> None:
    head("From launch, in ms", "Instar", "matplotlib", "Ratio")
    table, picture = scratch / "mealworm.csv", scratch / "plot.png"
    plot = (INSTAR, "plot", "mealworm", "--plot", "overview", "-o", picture)
    for name, own, script in (
        (
            "first drawn frame",
            milliseconds_to_answer(WINDOW, "first-frame"),
            milliseconds_to_answer(*MATPLOTLIB, table, "first-frame"),
        ),
        ("overview as a PNG", milliseconds_to_answer(*plot), milliseconds_to_answer(*MATPLOTLIB, table, picture)),
    ):
        row(name, f"{own:.0f}", f"{script:.0f}", f"{own / script:.2f}")


def whole_process(*command: str | Path) -> tuple[float, float]:
    """Its milliseconds from launch to exit, and its peak memory in MB."""
    start = time.perf_counter()
    with subprocess.Popen(command, stdout=subprocess.DEVNULL) as process:
        _, status, usage = os.wait4(process.pid, 0)
    if status != 0:
        raise subprocess.CalledProcessError(status, command)
    return 1000 * (time.perf_counter() - start), usage.ru_maxrss * 1024 / 1e6


def simulations() -> None:
    simulate = (INSTAR, "simulate", "hudsonia", "--runs")
    script = (*NUMPY, HUDSONIA, "50000")
    rounds = [
        (whole_process(*simulate, "50000")[0], whole_process(*script)[0], float(output(*script).split()[-1]))
        for _ in range(7)
    ]
    own, whole, sums = (statistics.median(times) for times in zip(*rounds))
    head("50,000 runs of hudsonia, in ms", "Instar", "NumPy", "Ratio")
    row("whole process", f"{own:.0f}", f"{whole:.0f}", f"{whole / own:.1f}×")
    row("leaving out only Python's start", f"{own:.0f}", f"{sums:.0f}", f"{sums / own:.1f}×")
    milliseconds, peak = whole_process(*simulate, "1000000")
    row("a million runs", f"{milliseconds:.0f}", "", f"{peak:.0f} MB")


def leslie_file(ages: int, action: str) -> str:
    """Long-lived and crowded, so that no age is too rare to matter."""

    def cells(kind: str, rate: float, pairs: list[tuple[int, int]]) -> str:
        return kind + " = [" + ", ".join(f'{{ from = "A{a}", to = "A{b}", rate = {rate} }}' for a, b in pairs) + "]"

    lines = [
        'format = 2\nkind = "matrix"\ndensity = "beverton-holt"',
        "stages = [" + ", ".join(f'{{ name = "A{age}", initial = 10 }}' for age in range(ages)) + "]",
        cells("survival", 0.98, [(age, age + 1) for age in range(ages - 1)]),
        cells("fecundity", 0.1, [(age, 0) for age in range(ages // 10, ages)]),
        f'actions = [{{ stage = "A2", {action} }}]' if action else "",
    ]
    return "\n".join(lines)


def what_if(scratch: Path) -> None:
    actions = ("", "harvest = 0.1", "remove = 1", "add = 5")
    head("What if as a PNG, in ms", *(action or "no action" for action in actions))
    model = scratch / "leslie.instar"
    plot = (INSTAR, "plot", model, "--set", "a=0.001", "--plot", "what-if", "-o", scratch / "plot.png")
    for ages in (150, 500):
        times = []
        for action in actions:
            model.write_text(leslie_file(ages, action))
            times.append(statistics.median(whole_process(*plot)[0] for _ in range(3)))
        row(f"{ages} ages", *(f"{each:.0f}" for each in times))


def stalls() -> None:
    head("Slow work", "Longest wait for input, in ms")
    for case in ("500-stages", "500-full", "500-eigenvalues", "many-runs", "sweep", "fit", "export"):
        row(case, f"{numbers(WINDOW, 'stall', case)[0]:.0f}")


def at_rest(example: str) -> tuple[float, int]:
    """The window's peak memory in MB, and the clock ticks that it uses in an idle second."""
    with subprocess.Popen([INSTAR, example]) as process:
        folder = Path("/proc") / str(process.pid)
        ticks = []
        for pause in (1.5, 1.0):
            time.sleep(pause)
            ticks.append(sum(int(word) for word in (folder / "stat").read_text().split()[13:15]))
        peak = int((folder / "status").read_text().split("VmHWM:")[1].split()[0]) * 1024 / 1e6
        process.terminate()
    return peak, ticks[1] - ticks[0]


def memory() -> None:
    head("Memory and idleness", "Measured")
    resting = {line.split()[0]: at_rest(line.split()[0]) for line in output(INSTAR, "examples").splitlines()}
    largest = max(resting, key=lambda example: resting[example][0])
    row(f"largest peak of any example ({largest})", f"{resting[largest][0]:.0f} MB")
    row("CPU ticks in an idle second, over all examples", str(sum(ticks for _, ticks in resting.values())))
    before, after = numbers(WINDOW, "growth")
    row("before and after 10,000 drags", f"{before:.1f} MB, {after:.1f} MB")


def main() -> None:
    with tempfile.TemporaryDirectory() as scratch:
        for variable in ("XDG_CONFIG_HOME", "XDG_DATA_HOME", "XDG_RUNTIME_DIR"):
            os.environ[variable] = scratch
        # Where these are set they hold NumPy back, which would flatter Instar.
        for variable in ("OPENBLAS_CORETYPE", "OPENBLAS_L2_SIZE"):
            os.environ.pop(variable, None)
        drags(Path(scratch))
        starts(Path(scratch))
        simulations()
        what_if(Path(scratch))
        stalls()
        memory()
    print("\n" + output(BIN / "core_bench"))


if __name__ == "__main__":
    main()
