"""Time and memory of five-question PDF papers with their solutions, for a class and a tenth of it. Needs Linux.

python benchmarks/exams.py [STUDENTS]
"""

import os
import subprocess
import sys
import time
from contextlib import suppress
from pathlib import Path
from tempfile import TemporaryDirectory

PROBLEMS = (
    "gyroscope/ship-steering-and-pitching",
    "flywheel/multicylinder-areas",
    "governor/hartnell-friction",
    "balancing/shaft-two-balance-planes",
    "vibration/harmonic-force",
)
PAPER = 'title = "Examination"\nduration = "3 hours"\n' + "".join(
    f'[[question]]\nproblem = "{problem}"\nmarks = 20\noutcome = "CO{number}"\n'
    for number, problem in enumerate(PROBLEMS, 1)
)


def resident(pid: int) -> int:
    """Bytes held now by a process and all its children."""
    with suppress(OSError):
        pages = int(Path(f"/proc/{pid}/statm").read_text().split()[1])
        children = (
            child for task in Path(f"/proc/{pid}/task").glob("*/children") for child in task.read_text().split()
        )
        return pages * os.sysconf("SC_PAGE_SIZE") + sum(resident(int(child)) for child in children)
    return 0


def run(students: int) -> tuple[float, float, float]:
    """Seconds on the clock, seconds of processor, and the peak in MB of all processes together."""
    with TemporaryDirectory() as name:
        folder = Path(name)
        (folder / "paper.toml").write_text(PAPER)
        (folder / "class.csv").write_text("id,name\n" + "".join(f"{n:05},Student {n}\n" for n in range(students)))
        command = [sys.executable, "-m", "tutor", "exam", folder / "paper.toml", "--roster", folder / "class.csv"]
        before, start, peak = os.times(), time.perf_counter(), 0
        with subprocess.Popen([*command, "-o", folder / "exam"]) as process:
            while process.poll() is None:
                peak = max(peak, resident(process.pid))
                time.sleep(0.05)
        seconds, after = time.perf_counter() - start, os.times()
        assert process.returncode == 0 and (folder / "exam/all-papers.pdf").exists()
        assert all(len(list(folder.glob(f"exam/{kind}/*.pdf"))) == students for kind in ("papers", "solutions"))
    processor = after.children_user + after.children_system - before.children_user - before.children_system
    return seconds, processor, peak / 1e6


def main() -> None:
    many = int(sys.argv[1]) if len(sys.argv) > 1 else 300
    few = max(many // 10, 1)
    measured = {count: run(count) for count in (few, many)}
    for count, (clock, processor, memory) in measured.items():
        print(f"{count:>5,} papers: {clock:.1f} s, {processor:.1f} s of processor, {memory:.0f} MB")
    cores, ratio = len(os.sched_getaffinity(0)), measured[many][0] / measured[few][0]
    print(f"{many / few:.0f} times the papers took {ratio:.1f} times as long, on {cores} cores")


if __name__ == "__main__":
    main()
