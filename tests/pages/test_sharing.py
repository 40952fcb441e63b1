from concurrent.futures import ThreadPoolExecutor
from threading import Event

import pytest

from mcc.ui.sharing import Turns

AN_AGE = 60


def run(turns, began=None):
    with turns.take():
        if began:
            began.set()
        return "done"


def test_a_run_waits_for_the_one_before_it():
    turns, began = Turns(AN_AGE), Event()
    with ThreadPoolExecutor() as pool:
        with turns.take():
            pool.submit(run, turns, began)
            assert not began.wait(0.2)
        assert began.wait(AN_AGE / 2)


def test_a_run_that_goes_on_does_not_block_the_others():
    turns = Turns(0.01)
    with ThreadPoolExecutor() as pool, turns.take():
        others = [pool.submit(run, turns) for _ in range(3)]
        assert [other.result(AN_AGE) for other in others] == ["done"] * 3


def test_a_run_that_fails_gives_up_its_turn():
    turns = Turns(AN_AGE)
    with pytest.raises(KeyError), turns.take():
        raise KeyError
    with ThreadPoolExecutor() as pool:
        assert pool.submit(run, turns).result(AN_AGE / 2) == "done"
