"""Our searches beside the peers on the hard twelve, and the plot of gap against time."""

from collections.abc import Callable
from functools import partial
from statistics import mean

from matplotlib import rc_context
from matplotlib.figure import Figure

from . import fjsp, markdown
from .instances import HARD_TWELVE, Entry
from .peers import cp_sat, u_schedule

BUDGETS = (0.1, 1.0, 10.0)
# Each solver with its seeds.
SOLVERS: dict[str, tuple[Callable[[str, float, int], fjsp.Result], tuple[int, ...]]] = {
    "memetic": (partial(fjsp.search, "memetic"), (1, 2, 3)),
    "anneal": (partial(fjsp.search, "anneal"), (1,)),
    "u-schedule": (u_schedule.solve, (1,)),
    "CP-SAT": (cp_sat.solve, (1,)),
}


def makespans(solver: str, entry: Entry, seconds: float) -> list[int]:
    solve, seeds = SOLVERS[solver]
    return [fjsp.checked_makespan(entry.name, solve(entry.name, seconds, seed)) for seed in seeds]


def run() -> None:
    curves: dict[str, list[float]] = {solver: [] for solver in SOLVERS}
    for seconds in BUDGETS:
        markdown.header(f"{seconds:g} s", "Best known", *SOLVERS)
        gaps = []
        for entry in HARD_TWELVE:
            found = [makespans(solver, entry, seconds) for solver in SOLVERS]
            gaps.append([entry.gap(mean(runs)) for runs in found])
            markdown.row(entry.name, entry.best_known, *(" ".join(map(str, runs)) for runs in found))
        for curve, column in zip(curves.values(), zip(*gaps, strict=True), strict=True):
            curve.append(mean(column))
        markdown.row("Mean gap", "", *(f"{curve[-1]:.2f}%" for curve in curves.values()))
    plot(curves)


def plot(curves: dict[str, list[float]]) -> None:
    figure = Figure(figsize=(7, 4), layout="constrained")
    axes = figure.add_subplot(
        xscale="log", xlabel="Seconds on two cores", ylabel="Mean gap to the best known, %"
    )
    axes.set_yscale("symlog", linthresh=1)
    axes.set_xticks(BUDGETS, [f"{seconds:g}" for seconds in BUDGETS])
    ticks = (0, 0.5, 1, 2, 5, 10, 20)
    axes.set_yticks(ticks, [f"{tick:g}" for tick in ticks])
    for (solver, gaps), marker in zip(curves.items(), "os^D", strict=True):
        axes.plot(BUDGETS, gaps, marker=marker, label=solver)
    axes.minorticks_off()
    axes.grid(alpha=0.3)
    axes.spines[["top", "right"]].set_visible(False)
    figure.legend(loc="outside upper center", ncols=len(curves), frameon=False)
    with rc_context({"svg.fonttype": "none", "svg.hashsalt": "fjsp"}):
        figure.savefig(fjsp.ROOT / "docs/gap-against-time.svg", metadata={"Date": None, "Creator": None})
