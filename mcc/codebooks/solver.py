"""The fewest words whose removal ends every collision, as a 0–1 program for CP-SAT."""

from collections.abc import Sequence
from importlib import import_module
from itertools import combinations
from time import monotonic

from mcc.codebooks.collisions import Group

#: A larger group gets a variable for each subset, as a clause for each pair would be quadratic.
_MOST_PAIRED = 4


def load_solver() -> None:
    """Import OR-Tools. That takes over half a second and 80 MB, so it waits until it is needed."""
    import_module("ortools.sat.python.cp_model")


def fewest_removals(
    count: int, groups: Sequence[Group], deadline: float, seed: int = 0
) -> tuple[set[int] | None, int]:
    """Return words that leave at most one subset of each group whole, and a bound on how few can.

    Out of time, the words may be more than the bound, or None.
    """
    from ortools.sat.python import cp_model

    model = cp_model.CpModel()
    removed = [model.new_bool_var("") for _ in range(count)]
    for group in groups:
        if monotonic() > deadline:
            return None, 0
        if len(group) <= _MOST_PAIRED:
            for one, other in combinations(group, 2):
                if set(one).isdisjoint(other):
                    model.add_bool_or([removed[index] for index in one + other])
        else:
            whole = [model.new_bool_var("") for _ in group]
            for is_whole, subset in zip(whole, group, strict=True):
                model.add_bool_or([is_whole, *(removed[index] for index in subset)])
            model.add_at_most_one(whole)
    # A solver that stops before it has a bound reports 0, which is true of a number of removals.
    model.minimize(sum(removed))

    solver = cp_model.CpSolver()
    solver.parameters.max_time_in_seconds = max(0, deadline - monotonic())
    solver.parameters.random_seed = seed
    # One thread leaves a server its other core, and gives the same answer each time. Searching by
    # unsatisfiable cores, it proves in seconds what the default search on one thread does not.
    solver.parameters.num_workers = 1
    solver.parameters.optimize_with_core = True
    solver.parameters.linearization_level = 0
    # Otherwise the solver takes Ctrl-C away from the program around it, and does not give it back.
    solver.parameters.catch_sigint_signal = False
    status = solver.solve(model)
    bound = max(0, round(solver.best_objective_bound))
    if status not in (cp_model.OPTIMAL, cp_model.FEASIBLE):
        return None, bound
    return {index for index, each in enumerate(removed) if solver.value(each)}, bound
