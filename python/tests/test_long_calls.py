"""Long calls let other threads run, show progress, and stop on Ctrl-C."""

import signal
import sys
import threading
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from types import SimpleNamespace

import numpy as np
import pytest

import angularity as ang
from angularity import _progress

MANY = np.linspace(0.05, 0.3, 5_000_000)


class Enough(Exception):
    pass


def test_progress_rises_while_other_threads_run() -> None:
    started, answered, seen = threading.Event(), threading.Event(), []

    def report(task: str, done: int, total: int) -> None:
        started.set()
        seen.append((task, done, total))
        if answered.is_set() and len({done for _, done, _ in seen}) > 2:
            raise Enough

    ang.set_progress(report)
    with ThreadPoolExecutor(1) as threads:
        call = threads.submit(ang.Prediction(a=0).cumulant, MANY)
        assert started.wait(60)
        answered.set()
        assert isinstance(call.exception(), Enough)
    assert seen[-1][0::2] == ("predicting", len(MANY))
    assert [done for _, done, _ in seen] == sorted(done for _, done, _ in seen)


def test_the_gil_is_free_between_reports() -> None:
    """Only a released GIL lets the other thread count, since this one never hands it over by itself."""
    counts, stop, seen = [0], threading.Event(), set()

    def count() -> None:
        while not stop.wait(0.001):
            counts[0] += 1

    def report(*_: object) -> None:
        seen.add(counts[0])
        if len(seen) > 3:
            raise Enough

    thrust, interval = ang.Prediction(a=0), sys.getswitchinterval()
    ang.set_progress(report)
    threading.Thread(target=count).start()
    sys.setswitchinterval(1000)
    try:
        with pytest.raises(Enough):
            thrust.cumulant(MANY)
    finally:
        sys.setswitchinterval(interval)
        stop.set()


def interrupt_after(steps: int) -> None:
    def report(_task: str, done: int, _total: int) -> None:
        if done >= steps and not timer.ident:
            timer.start()

    timer = threading.Timer(0.01, signal.raise_signal, [signal.SIGINT])
    signal.signal(signal.SIGINT, signal.default_int_handler)
    ang.set_progress(report)


@pytest.mark.parametrize(
    "call",
    [
        lambda: ang.Prediction(a=0).bins(MANY),
        lambda: ang.predict(a="-1:0.5:0.002", tau=0.1, order="NLL", digits=60),
    ],
)
def test_ctrl_c_stops_a_call_and_the_next_one_works(call: Callable[[], object]) -> None:
    interrupt_after(0)
    with pytest.raises(KeyboardInterrupt):
        call()
    assert ang.predict(a=0, tau=0.1)["cumulant"][0] == pytest.approx(ang.Prediction(a=0).cumulant(0.1))


def test_ctrl_c_lets_the_generator_save_its_events() -> None:
    interrupt_after(1)
    with pytest.raises(KeyboardInterrupt):
        ang.generate(a=0, events=10**10, out="run")
    assert Path("run").stat().st_size > 0


def test_a_bar_is_drawn_and_cleared(
    capsys: pytest.CaptureFixture[str], monkeypatch: pytest.MonkeyPatch
) -> None:
    monkeypatch.setattr(_progress, "_SILENT_SECONDS", 0)
    monkeypatch.setattr(_progress, "time", SimpleNamespace(monotonic=float))
    line = f"predicting [{'#' * 15}{'.' * 15}]  50%, 0 s"
    for show, expected in [(None, ""), (True, f"\r{line}\r{' ' * len(line)}\r")]:
        ang.set_progress(show)
        display = _progress.Display("predict")
        display.update(("predicting", 1, 2))
        display.close()
        assert capsys.readouterr().err == expected
