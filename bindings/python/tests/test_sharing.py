"""One spline among threads, interrupts and forks."""

import faulthandler
import os
import signal
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from threading import Event

import numpy as np
import pytest
from meqspline import Spline

POINTS = np.cumsum(np.random.default_rng(1).normal(size=(20_000, 2)), axis=0)


@pytest.fixture(autouse=True)
def stop_a_hang():
    faulthandler.dump_traceback_later(300, exit=True)
    yield
    faulthandler.cancel_dump_traceback_later()


@contextmanager
def repeating(*jobs):
    done = Event()

    def loop(job):
        while not done.is_set():
            job()

    with ThreadPoolExecutor(len(jobs)) as pool:
        futures = [pool.submit(loop, job) for job in jobs]
        try:
            yield
        finally:
            done.set()
    for future in futures:
        future.result()


def test_threads_may_edit_and_read_at_once():
    spline = Spline(POINTS[:2000])

    def work(step):
        spline.insert_point(1000, [step, 0])
        return spline.closest(spline.points[:50])[1].max()

    with ThreadPoolExecutor(8) as pool:
        assert max(pool.map(work, range(64))) < 1e-12
    assert len(spline.points) == 2064


def test_busy_readers_do_not_starve_an_edit():
    spline = Spline(POINTS)
    with repeating(*4 * [spline.energy]):
        for step in range(20):
            spline.move_point(5, [step, 0])
    assert spline.points[5].tolist() == [19, 0]


def test_a_length_is_that_of_one_curve():
    line, lengths = Spline([[0, 0], [1, 0]]), set()
    with repeating(lambda: [line.move_point(1, [x, 0]) for x in (2, 1)]):
        lengths.update(round(line.length(), 9) for _ in range(20_000))
    assert lengths <= {1, 2}


@pytest.mark.skipif(not hasattr(signal, "setitimer"), reason="needs a timer's signal")
def test_an_interrupted_read_leaves_the_spline_editable():
    spline = Spline(POINTS[:10])
    previous = signal.signal(signal.SIGALRM, signal.default_int_handler)
    with ThreadPoolExecutor(1) as other_thread:
        for step in range(300):
            with pytest.raises(KeyboardInterrupt):
                signal.setitimer(signal.ITIMER_REAL, 1e-4 + step * 1e-6)
                while True:
                    spline(1.0)
            other_thread.submit(spline.move_point, 5, [step, 0]).result()
    signal.signal(signal.SIGALRM, previous)
    assert spline.points[5].tolist() == [299, 0]


@pytest.mark.skipif(not hasattr(os, "fork"), reason="needs fork")
@pytest.mark.filterwarnings("ignore:.*fork:DeprecationWarning")
def test_a_child_forked_amid_reads_and_edits_has_a_whole_spline():
    spline = Spline(POINTS)
    with repeating(spline.length, lambda: (spline.insert_point(9, [0, 0]), spline.remove_point(9))):
        for _ in range(40):
            if (child := os.fork()) == 0:
                signal.alarm(100)
                try:
                    spline.length()
                    spline.move_point(5, [1, 1])
                    os._exit(spline.length() != Spline(spline.points).length())
                finally:
                    os._exit(2)
            assert os.waitpid(child, 0)[1] == 0
