"""The time and memory that `fjsp convert` takes on large files, and the time that the page takes."""

import json
import multiprocessing
import os
import subprocess
import sys
import tempfile
from pathlib import Path

from . import fjsp, markdown
from .large_files import READ, REFUSED
from .page import in_browser

MOST_SECONDS = 2
MOST_MEGABYTES = 300


def save(name: str, path: Path) -> None:
    path.write_bytes((READ | REFUSED)[name]())


def measure(name: str, path: Path) -> bool:
    """Prints a row, and tells whether the outcome is the right one, within the targets."""
    # A child's peak memory starts from its parent's, so the file is made in a process of its own.
    maker = multiprocessing.Process(target=save, args=(name, path))
    maker.start()
    maker.join()
    command = [fjsp.PROGRAM, "convert", str(path), "--to", "fjs"]
    child = subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
    _, status, usage = os.wait4(child.pid, 0)
    child.returncode = os.waitstatus_to_exitcode(status)
    seconds = usage.ru_utime + usage.ru_stime
    megabytes = usage.ru_maxrss / (1 << 20 if sys.platform == "darwin" else 1 << 10)
    outcome = {0: "read", 2: "refused"}.get(child.returncode, "crashed")
    size = path.stat().st_size / (1 << 20)
    page = json.loads(in_browser("reading", path))
    native = f"{seconds:.2f}", f"{megabytes:.0f}"
    markdown.row(name, f"{size:.1f}", outcome, *native, f"{page['seconds']:.2f}", page["longest_task"])
    outcomes = {outcome, page["outcome"]}
    if name in READ:
        return outcomes == {"read"}
    is_quick = max(seconds, float(page["seconds"])) <= MOST_SECONDS
    return outcomes == {"refused"} and is_quick and megabytes <= MOST_MEGABYTES


def run() -> None:
    figures = "CPU time (s)", "Peak memory (MB)", "In the page (s)", "Its longest task (ms)"
    markdown.header("File", "Size (MB)", "Outcome", *figures)
    with tempfile.TemporaryDirectory() as folder:
        missed = [name for name in READ | REFUSED if not measure(name, Path(folder) / "shop")]
    if missed:
        print("\nOff target:", "; ".join(missed))
