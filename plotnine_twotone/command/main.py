"""Running each file in turn, and summing up."""

from __future__ import annotations

import os
import signal
import subprocess
import sys
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path
from tempfile import TemporaryDirectory

from .arguments import parse
from .files import files_in
from .results import Result, read_results
from .web_page import web_page

_PASSED, _FOUND_FAULTS, _FAILED = 0, 1, 2
_LAST_LINES = 20  # of what a process printed before it died


def main(words: Sequence[str] | None = None) -> int:
    """Run the command on the words after its name, and return its exit status."""
    words = sys.argv[1:] if words is None else words
    arguments = parse(words)
    results: list[Result] = []
    for file in (files := files_in(arguments.paths)):
        print(f"Running {file}", file=sys.stderr, flush=True)
        for result in _run(file, words, arguments.timeout):
            results.append(result)
            for line in result.lines():
                _say(line)

    figures = sum(bool(result.figure) for result in results)
    findings = sum(len(result.findings) for result in results)
    errors = sum(bool(result.error) for result in results)
    kind = "finding" if arguments.strict else "serious finding"
    summary = (
        f"Checked {_counted(figures, 'figure')} in {_counted(len(files), 'file')}: "
        f"{_counted(findings, kind)}, {_counted(errors, 'error')}."
    )
    if not figures:
        summary += " No figure was found. One counts when it is saved or shown."
    _say(summary)
    if arguments.html:
        arguments.html.write_text(web_page(summary, results), encoding="utf-8")

    if errors or not figures:
        return _FAILED
    return _FOUND_FAULTS if findings else _PASSED


def _run(file: Path, words: Sequence[str], timeout: float) -> list[Result]:
    """Run a file in a new process, which reads the same `words` for its standards."""
    with TemporaryDirectory() as folder:
        channel, log = Path(folder, "results"), Path(folder, "output")
        channel.touch()
        command = [sys.executable, "-m", f"{__package__}.runner", channel, file, *words]
        with log.open("wb") as output:
            process = subprocess.Popen(
                list(map(str, command)),
                stdin=subprocess.DEVNULL,
                stdout=output,
                stderr=output,
                env=os.environ | {"MPLBACKEND": "agg"},
                start_new_session=True,
            )
        error = ""
        try:
            if status := process.wait(timeout):
                printed = log.read_text("utf-8", "replace").splitlines()[-_LAST_LINES:]
                error = "\n".join([f"it ended with status {status}.", *printed])
        except subprocess.TimeoutExpired:
            error = f"it ran past the timeout of {timeout:g} s. Raise --timeout."
        finally:
            _stop(process)
        results = read_results(channel)
    return [*results, Result(str(file), error=error)] if error else results


def _stop(process: subprocess.Popen[bytes]) -> None:
    """End a process, and where the system allows it all those that it has started."""
    if sys.platform != "win32":
        with suppress(ProcessLookupError, PermissionError):
            os.killpg(process.pid, signal.SIGKILL)
    process.kill()
    process.wait()


def _say(text: str) -> None:
    """Print a line, even if the terminal lacks some letters of the user's labels."""
    encoding = sys.stdout.encoding or "utf-8"
    print(text.encode(encoding, "backslashreplace").decode(encoding), flush=True)


def _counted(count: int, noun: str) -> str:
    return f"{count} {noun}{'' if count == 1 else 's'}"
