"""What the process that runs a file tells the command, in lines of JSON."""

from __future__ import annotations

import json
from dataclasses import asdict, dataclass, field
from pathlib import Path


@dataclass(frozen=True)
class Result:
    """One figure that was checked, or an error."""

    place: str
    """The file and its line, or the notebook and its cell: `sales.py:14`."""
    figure: str = ""
    """The name and the size of the save. Empty if no figure was checked."""
    findings: list[list[str]] = field(default_factory=list)
    """For each fault that counts, its headline and then its further lines."""
    warnings: list[str] = field(default_factory=list)
    error: str = ""
    html: str = ""
    """The marked picture with its list, if one was asked for."""

    def append_to(self, file: Path) -> None:
        """Write it at once, so that it outlasts a crash or a timeout."""
        with file.open("a", encoding="utf-8") as stream:
            print(json.dumps(asdict(self)), file=stream)

    def lines(self) -> list[str]:
        """Return what is printed for it, as linters write it."""
        lines = [f"{self.place}: warning: {text}" for text in self.warnings]
        for headline, *details in self.findings:
            lines += [f"{self.place}: {headline}", f"    In {self.figure}", *details]
        if self.error:
            lines.append(f"{self.place}: error: " + self.error.replace("\n", "\n    "))
        return lines


def read_results(file: Path) -> list[Result]:
    """Return the results in a file. One that a timeout has cut short is left out."""
    lines = file.read_text("utf-8").splitlines(keepends=True)
    return [Result(**json.loads(line)) for line in lines if line.endswith("\n")]
