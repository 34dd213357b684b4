"""Time and memory of 10,000 LaTeX variants against 1,000, each written by a whole process. Needs Linux or macOS.

python benchmarks/variants.py [PROBLEM]
"""

import os
import statistics
import subprocess
import sys
import time
from pathlib import Path
from tempfile import TemporaryDirectory

FEW, MANY, ROUNDS = 1_000, 10_000, 3
BYTES_IN_A_UNIT = 1 if sys.platform == "darwin" else 1024


def run(problem: str, count: int, path: Path) -> tuple[float, float, float]:
    """Seconds on the clock, seconds of processor, and the peak of memory in MB."""
    command = [sys.executable, "-m", "tutor", "variants", problem, "-n", str(count), "--no-figures", "-o", str(path)]
    start = time.perf_counter()
    with subprocess.Popen(command, stderr=subprocess.PIPE) as process:
        _, status, usage = os.wait4(process.pid, 0)
        seconds = time.perf_counter() - start
        if status:
            sys.exit(process.communicate()[1].decode())
    with path.open(encoding="utf-8") as file:
        assert sum(row.startswith(r"\subsection") for row in file) == count
    return seconds, usage.ru_utime + usage.ru_stime, usage.ru_maxrss * BYTES_IN_A_UNIT / 1e6


def main() -> None:
    problem = sys.argv[1] if len(sys.argv) > 1 else "gyroscope/ship-steering"
    with TemporaryDirectory() as folder:
        # The sizes take turns, so that a busy machine slows them alike.
        rounds = [[run(problem, count, Path(folder, "variants.tex")) for count in (FEW, MANY)] for _ in range(ROUNDS)]
    few, many = ([statistics.median(one) for one in zip(*runs, strict=True)] for runs in zip(*rounds, strict=True))
    for count, (clock, processor, memory) in ((FEW, few), (MANY, many)):
        print(f"{count:>6,} variants: {clock:.2f} s, {processor:.2f} s of processor, {memory:.0f} MB")
    clock, processor, memory = (large / small for small, large in zip(few, many, strict=True))
    print(
        f"{clock:.1f} times the time (at most 10), {processor:.1f} times the processor, {memory:.2f} times the memory"
    )


if __name__ == "__main__":
    main()
