"""The page, as the benchmarks call it."""

import subprocess

from .fjsp import ROOT


def in_browser(script: str, *arguments: object) -> str:
    """What a script of bench/browser prints."""
    command = ["node", f"bench/browser/{script}.js", *map(str, arguments)]
    return subprocess.check_output(command, cwd=ROOT, text=True)
