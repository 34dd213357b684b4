"""Runs work on every core.

A worker is a fresh Python that takes calls on its standard input. Unlike multiprocessing it needs no
`if __name__` in a user's script, and it ends by itself when its parent is killed.
"""

import os
import pickle
import signal
import subprocess
import sys
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import suppress
from pathlib import Path
from queue import SimpleQueue
from traceback import format_exc
from typing import Any, TypeVar

from tutor.errors import TutorError
from tutor.topics.own import located, own_topics

Result = TypeVar("Result")
_WAITING = 4  # calls for each worker, so that none stands idle and few results are held


def cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def results(calls: Iterable[Callable[[], Result]], workers: int) -> Iterator[Result]:
    """In order. With one worker, or with topics that only this process knows, the calls are made here."""
    if workers < 2 or not sys.executable or any(own.file is None for own in own_topics(installed=False).values()):
        yield from (call() for call in calls)
        return
    started = [_started() for _ in range(workers)]
    idle: SimpleQueue[subprocess.Popen[bytes]] = SimpleQueue()
    for process in started:
        idle.put(process)
    threads = ThreadPoolExecutor(workers)
    waiting: deque[Future[Result]] = deque()
    try:
        for call in calls:
            waiting.append(threads.submit(_made, call, idle))
            if len(waiting) >= _WAITING * workers:
                yield waiting.popleft().result()
        while waiting:
            yield waiting.popleft().result()
    finally:
        for process in started:
            process.kill()  # they write no files, so nothing is left half done
        threads.shutdown(cancel_futures=True)
        for process in started:
            with suppress(OSError), process:
                pass


def _started() -> "subprocess.Popen[bytes]":
    places = os.pathsep.join([*filter(None, sys.path), str(Path(__file__).parents[3])])
    settings = {**os.environ, "PYTHONPATH": places, "RAYON_NUM_THREADS": "1"}
    command = [sys.executable, "-P", "-c", f"from {__name__} import serve; serve()"]
    # In a session of its own it does not hear Ctrl-C, which is the parent's to deal with.
    return subprocess.Popen(
        command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, env=settings, start_new_session=True
    )


def _made(call: Callable[[], Result], idle: "SimpleQueue[subprocess.Popen[bytes]]") -> Result:
    process = idle.get()
    assert process.stdin and process.stdout
    try:
        pickle.dump(call, process.stdin)
        process.stdin.flush()
        result: Result
        result, error = pickle.load(process.stdout)
    except (EOFError, OSError, pickle.UnpicklingError):
        message = "A worker process stopped, perhaps for want of memory. Run again with --jobs 1; nothing is lost."
        raise TutorError("input", message) from None
    finally:
        idle.put(process)
    if error:
        raise error
    return result


def _outcome(call: Callable[[], Any]) -> tuple[Any, Exception | None]:
    try:
        return call(), None
    except (TutorError, OSError) as error:
        return None, error
    except Exception as error:
        in_own_topic = located(error)
        return None, TutorError("input", in_own_topic) if in_own_topic else RuntimeError(format_exc())


def serve() -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    replies = os.fdopen(os.dup(1), "wb")
    os.dup2(2, 1)  # a user's topic may print
    with suppress(EOFError, OSError, pickle.UnpicklingError), replies:
        while True:
            pickle.dump(_outcome(pickle.load(sys.stdin.buffer)), replies)
            replies.flush()
