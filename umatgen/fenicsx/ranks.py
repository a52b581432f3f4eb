"""The first rank runs the analysis as one process would, and has all ranks call functions on their parts of the mesh.

So there is one reader, one writer and one decision. Whatever goes wrong on any rank is raised on the first.
"""

from __future__ import annotations

import itertools
import pickle
import signal
import sys
import threading
import time
import traceback
import weakref
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from typing import Any, TypeVar

from mpi4py import MPI
from mpi4py.util import pkl5

from umatgen.errors import UmatgenError
from umatgen.fem.solver.engine import CutBack

Value = TypeVar("Value")

LONGEST_NAP = 0.005  # seconds between two looks at whether the other ranks have arrived
PATIENCE = 30.0  # seconds for which a rank that failed in a collective operation waits for the others
_PETSC_OUT_OF_MEMORY = 55


class OutOfMemory(MemoryError):
    remedy = "Use --solver iterative, a coarser mesh or more machines"


@dataclass(frozen=True, eq=False)
class Remote:
    """Stands for an object of which each rank keeps its own. They are freed when the first rank drops this."""

    number: int


@dataclass(frozen=True)
class Each:
    """An argument with another value on each rank."""

    values: Sequence[Any]


@dataclass(frozen=True)
class _Order:
    function: Callable[..., Any]
    arguments: list[Any]
    keep_as: int | None
    collective: bool
    dropped: list[int]


class Ranks:
    def __init__(self, comm: MPI.Intracomm) -> None:
        self.comm = pkl5.Intracomm(comm.Dup())  # whose messages may pass 2 GB
        self.size = comm.size
        self._objects: dict[int, Any] = {}
        self._numbers = itertools.count()
        self._dropped: list[int] = []
        self._busy = comm.rank > 0
        self._interrupted = False
        self._stopping = False

    def call(self, function: Callable[..., Value], *arguments: Any, collective: bool = False) -> list[Value]:
        """Each rank's result. A function in which the ranks wait for each other must be marked as `collective`."""
        return self._order(function, arguments, None, collective)

    def make(self, function: Callable[..., Any], *arguments: Any, collective: bool = False) -> Remote:
        """As `call`, but the results stay on their ranks."""
        return self.keep(_without_answer, function, *arguments, collective=collective)[0]

    def keep(
        self, function: Callable[..., tuple[Any, Value]], *arguments: Any, collective: bool = False
    ) -> tuple[Remote, list[Value]]:
        """For a function that returns a pair: what stays on its rank, and an answer."""
        remote = Remote(next(self._numbers))
        weakref.finalize(remote, self._dropped.append, remote.number)
        return remote, self._order(function, arguments, remote.number, collective)

    def run(self, work: Callable[[], Value]) -> Value | None:
        """The first rank does the work and returns its result. The others serve it until then, and return None."""
        with _signals_to(self._interrupt):
            try:
                if self.comm.rank == 0:
                    return work()
                while order := self._receive(None):
                    self._obey(order)
                return None
            finally:
                self._busy = True
                if self.comm.rank == 0:
                    self._receive([None] * self.size)
                self._objects.clear()
                self.comm.Free()

    def _order(
        self, function: Callable[..., Any], arguments: Sequence[Any], keep_as: int | None, collective: bool
    ) -> Any:
        self._busy = True
        try:
            dropped = [self._dropped.pop() for _ in range(len(self._dropped))]
            orders = [
                _Order(function, _for_rank(arguments, rank), keep_as, collective, dropped) for rank in range(self.size)
            ]
            self._receive([None, *orders[1:]])
            results, errors, interruptions = zip(*self._obey(orders[0]), strict=True)
        finally:
            self._busy = False
        if self._interrupted or any(interruptions):
            self._stop()
        if any(errors):
            raise _gravest([error for error in errors if error])
        return list(results)

    def _receive(self, orders: Sequence[_Order | None] | None) -> _Order | None:
        self._meet()
        return self.comm.scatter(orders)

    def _obey(self, order: _Order) -> Any:
        for number in order.dropped:
            self._objects.pop(number, None)
        result, error = None, None
        try:
            arguments = [self._objects[each.number] if isinstance(each, Remote) else each for each in order.arguments]
            result = order.function(*arguments)
            if order.keep_as is not None:
                self._objects[order.keep_as], result = result
        except Exception as caught:
            error = _portable(caught, self.comm.rank)
        if not self._meet(PATIENCE if error and order.collective else None):
            print(
                f"umatgen: error: rank {self.comm.rank} failed: {error!r}. Finished increments are kept.",
                file=sys.stderr,
                flush=True,
            )
            self.comm.Abort(1)
        if self.comm.rank == 0:
            return [(result, error, False), *self.comm.gather(None)[1:]]
        interrupted, self._interrupted = self._interrupted, False
        return self.comm.gather((result, error, interrupted))

    def _meet(self, patience: float | None = None) -> bool:
        """Wait for all the ranks, and say whether they came. MPI's own wait would keep a core busy."""
        request, start = self.comm.Ibarrier(), time.monotonic()
        while not request.Test():
            waited = time.monotonic() - start
            if patience is not None and waited > patience:
                return False
            time.sleep(min(waited / 50, LONGEST_NAP))
        return True

    def _interrupt(self, *_: object) -> None:
        """A rank that left in the middle of an order would leave the others waiting, so it finishes that first."""
        self._interrupted = True
        if not self._busy:
            self._stop()

    def _stop(self) -> None:
        """Only once. One Ctrl-C reaches each rank in its own time, and the launcher sends it again."""
        if not self._stopping:
            self._stopping = True
            raise KeyboardInterrupt


def _without_answer(function: Callable[..., Any], *arguments: Any) -> tuple[Any, None]:
    return function(*arguments), None


def _for_rank(arguments: Sequence[Any], rank: int) -> list[Any]:
    return [each.values[rank] if isinstance(each, Each) else each for each in arguments]


def _portable(error: Exception, rank: int) -> Exception:
    """An error that can be sent to the first rank. One that nobody foresaw brings its traceback."""
    if isinstance(error, MemoryError) or getattr(error, "ierr", None) == _PETSC_OUT_OF_MEMORY:
        return OutOfMemory()
    if rank == 0:
        return error
    if not isinstance(error, UmatgenError | CutBack):
        error.add_note(f"On rank {rank}:\n{traceback.format_exc()}")
    try:
        return pickle.loads(pickle.dumps(error))
    except Exception:
        return RuntimeError(f"on rank {rank}:\n{traceback.format_exc()}")


def _gravest(errors: Sequence[Exception]) -> Exception:
    """An error that ends the analysis, or else the deepest cut."""
    return min(errors, key=lambda error: error.factor if isinstance(error, CutBack) else -1.0)


@contextmanager
def _signals_to(handler: Callable[..., None]) -> Iterator[None]:
    """Ctrl-C, and the request to end that a scheduler sends when a job's time is up."""
    in_main_thread = threading.current_thread() is threading.main_thread()
    numbers = (signal.SIGINT, signal.SIGTERM) if in_main_thread else ()
    previous = {number: signal.signal(number, handler) for number in numbers}
    try:
        yield
    finally:
        for number, old in previous.items():
            signal.signal(number, old or signal.SIG_DFL)
