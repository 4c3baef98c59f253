"""Reads simulated files of many labs, and counts those that are right, asked about, or failed."""

import argparse
import tempfile
from collections import Counter
from pathlib import Path

from benchmarks.labs.judge import judge, save
from benchmarks.labs.saving import generate


def main() -> int:
    parser = argparse.ArgumentParser(prog="python -m benchmarks.labs", description=__doc__)
    parser.add_argument("count", type=int, nargs="?", default=3000, metavar="COUNT")
    parser.add_argument("--first", type=int, default=0, metavar="SEED")
    parser.add_argument("--keep", type=Path, metavar="FOLDER", help="write the failing files here")
    options = parser.parse_args()
    counts: Counter[str] = Counter()
    has_failed = False
    for seed in range(options.first, options.first + options.count):
        file = generate(seed)
        with tempfile.TemporaryDirectory() as folder:
            verdict = judge(file, Path(folder))
        counts[verdict.kind] += 1
        if verdict.is_failure:
            has_failed = True
            print(f"{seed}: {verdict.kind}: {file.description} -> {verdict.detail}")
            if options.keep:
                options.keep.mkdir(parents=True, exist_ok=True)
                save(file, options.keep)
    print(f"{options.count} simulated files")
    for kind, count in counts.most_common():
        print(f"{count:7} {kind}")
    return int(has_failed)


if __name__ == "__main__":
    raise SystemExit(main())
