"""Doing jobs, here or on every core, so that an error in one costs only that one."""

import os
import threading
import time
import traceback
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import replace
from typing import Any

from pumpbench.records.findings import PumpbenchError
from pumpbench.stages.stage import Outcome, Stage
from pumpbench.wording.phrases import phrase

Jobs = Sequence[tuple[str, Any]]
Attempt = tuple[str, Outcome]  # a job's name, and what came of it


def attempts(stage: Stage[Any], jobs: Jobs, workers: int | None) -> Iterator[Attempt]:
    """In any order. Workers write nothing, so one that outlives a killed run can do no harm."""
    batches = [
        jobs[start : start + stage.batch_size] for start in range(0, len(jobs), stage.batch_size)
    ]
    if workers == 1 or len(jobs) < stage.workers_from:
        for batch in batches:
            yield from _attempt(stage, batch)
        return
    from joblib import Parallel, cpu_count, delayed, parallel_config
    from joblib.externals.loky.process_executor import TerminatedWorkerError

    with parallel_config(
        "loky", inner_max_num_threads=1, initializer=die_with, initargs=(os.getpid(),)
    ):
        pool = Parallel(
            min(workers or cpu_count(), len(batches)), return_as="generator_unordered", batch_size=1
        )
        try:
            for done in pool(delayed(_attempt)(stage, batch) for batch in batches):
                yield from done
        except TerminatedWorkerError:
            raise PumpbenchError(phrase("run.worker-stopped")) from None


def die_with(parent: int) -> None:
    import psutil

    def wait() -> None:
        with suppress(psutil.Error):
            while psutil.Process(parent).status() != psutil.STATUS_ZOMBIE:
                time.sleep(0.5)
        os._exit(1)

    threading.Thread(target=wait, daemon=True).start()


def _attempt(stage: Stage[Any], batch: Jobs) -> list[Attempt]:
    try:
        outcomes = stage.work(batch)
        return [(name, outcome) for (name, _), outcome in zip(batch, outcomes, strict=True)]
    except Exception as error:  # reported, logged and tried again; never passed over
        cause = stage.cause_of(error)
        if len(batch) == 1:
            [(name, inputs)] = batch
            refusal = stage.refuse(name, inputs, cause)
            return [(name, replace(refusal, traceback=traceback.format_exc()))]
    return [attempt for job in batch for attempt in _attempt(stage, [job])]
