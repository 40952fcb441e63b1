from concurrent.futures import ThreadPoolExecutor
from unittest.mock import patch

import pytest

from mcc.codebooks import sharing, subcode
from mcc.codebooks.sharing import Lane, SharedSolver
from tests.codebooks.brute_force import is_code
from tests.oracles import strings_of

#: Their largest 2-prefix code has 21 words, which only the solver can prove.
WORDS = tuple(strings_of(5))


@pytest.fixture
def solver():
    shared = SharedSolver()
    shared.short, shared.long = Lane(600, patience=0), Lane(600, patience=0)
    return shared


def test_a_long_search_does_not_hold_up_a_short_one(solver):
    with solver.long.turn:
        answer = solver.ask(WORDS, 2, "prefix")
    assert (len(answer.best.words), answer.best.proven, answer.busy) == (21, True, False)


def test_without_a_turn_there_is_still_a_code_and_the_next_request_searches(solver):
    with solver.short.turn:
        answer = solver.ask(WORDS, 2, "prefix")
    assert (answer.busy, answer.best.proven) == (True, False)
    assert is_code(answer.best.words, 2, "prefix")
    assert answer.best.at_most >= 21
    assert solver.ask(WORDS, 2, "prefix").best.proven


def test_a_class_that_asks_one_question_gets_one_search(solver):
    solver.short = Lane(600, patience=600)
    with (
        patch.object(subcode, "fewest_removals", wraps=subcode.fewest_removals) as solving,
        ThreadPoolExecutor(6) as visitors,
    ):
        answers = set(visitors.map(lambda _: solver.ask(WORDS, 2, "prefix"), range(6)))
    assert (len(answers), solving.call_count) == (1, 1)


def test_a_class_that_builds_codes_of_one_length_gets_one_search(solver):
    with (
        patch.object(sharing, "search_code", wraps=sharing.search_code) as searching,
        ThreadPoolExecutor(6) as visitors,
    ):
        sizes = set(visitors.map(lambda _: len(solver.best_code(5, 2, "prefix").words), range(6)))
    assert (sizes, searching.call_count) == ({21}, 1)


def test_what_a_longer_search_found_is_kept(solver):
    solver.short = Lane(0, patience=0)
    first = solver.ask(WORDS, 2, "prefix")
    assert (first.busy, first.best.proven) == (False, False)
    assert solver.ask(WORDS, 2, "prefix", longer=True).best.proven
    assert solver.ask(WORDS, 2, "prefix").best.proven
