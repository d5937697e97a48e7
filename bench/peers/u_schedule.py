"""The crate u-schedule. It uses one thread, so it gets the best of one run for each core."""

import json
import subprocess
from concurrent.futures import ThreadPoolExecutor

from .. import fjsp
from ..instances import jobs_of


def solve(instance: str, seconds: float, seed: int) -> fjsp.Result:
    jobs = json.dumps(jobs_of(instance))

    def run(core: int) -> fjsp.Result:
        command = ["u-schedule-peer", str(round(1000 * seconds)), str(seed * fjsp.THREADS + core)]
        result: fjsp.Result = json.loads(subprocess.check_output(command, input=jobs, text=True))
        return result

    with ThreadPoolExecutor(fjsp.THREADS) as pool:
        return min(pool.map(run, range(fjsp.THREADS)), key=lambda result: int(result["makespan"]))
