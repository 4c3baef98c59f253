"""Making a workspace."""

import shutil
import subprocess
from pathlib import Path

from pumpbench.records.findings import PumpbenchError
from pumpbench.stages.workspace import shipped
from pumpbench.wording.phrases import phrase

_FOR_DVC = (".dvc/config", ".dvc/.gitignore", ".dvcignore", ".gitattributes", "dvc.yaml")
_FOR_THE_LAB = ("params.yaml", "expectations", "templates")
_GITIGNORE = "/processed/*\n!/processed/summary.json\n/reports/\n/dvc_plots/\n"


def init(folder: Path) -> list[str]:
    """Write what is missing, and return the names of the files that were there and are kept."""
    if not shutil.which("git"):
        raise PumpbenchError(phrase("init.no-git"))
    if folder.exists() and not folder.is_dir():
        raise PumpbenchError(phrase("init.is-a-file", folder=str(folder)))
    for name in ("raw", "processed", "reports"):
        (folder / name).mkdir(parents=True, exist_ok=True)
    contents = {".gitignore": _GITIGNORE.encode()}
    for source in map(shipped, (*_FOR_DVC, *_FOR_THE_LAB)):
        for path in sorted(source.glob("*.*")) if source.is_dir() else [source]:
            contents[path.relative_to(shipped("")).as_posix()] = path.read_bytes()
    kept = [name for name in contents if (folder / name).exists()]
    for name in contents.keys() - kept:
        (folder / name).parent.mkdir(exist_ok=True)
        (folder / name).write_bytes(contents[name])
    git = subprocess.run(
        ["git", "init", "--quiet"], cwd=folder, capture_output=True, text=True, errors="replace"
    )
    if git.returncode:
        raise PumpbenchError(phrase("init.git-failed", folder=str(folder), said=git.stderr.strip()))
    return kept
