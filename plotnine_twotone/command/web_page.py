"""One self-contained page of the command's results."""

from __future__ import annotations

from html import escape

from .results import Result

_PAGE = """\
<!DOCTYPE html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Figure check</title>
<style>
body {{ font: 16px/1.4 system-ui, sans-serif; max-width: 80em; margin: 2em auto;
  padding: 0 1em; color: #1a1a1a; background: white }}
section {{ border-top: 1px solid #ccc; margin-top: 1.5em }}
h2 {{ font-size: 1.1em; overflow-wrap: anywhere }}
h2 span {{ font-weight: normal }}
img {{ outline: 1px solid #ccc }}
pre {{ white-space: pre-wrap; background: #f4f4f4; padding: 0.7em }}
</style>
<h1>Figure check</h1>
<p>{summary}</p>
{sections}
</html>
"""


def web_page(summary: str, results: list[Result]) -> str:
    """Return the HTML of a summary and some results. Those that pass come last."""
    ordered = sorted(results, key=lambda result: not (result.error or result.findings))
    return _PAGE.format(
        summary=escape(summary), sections="\n".join(map(_section, ordered))
    )


def _section(result: Result) -> str:
    heading = f"<h2>{escape(result.place)} <span>{escape(result.figure)}</span></h2>"
    notes = "".join(f"<p>Warning: {escape(text)}</p>" for text in result.warnings)
    body = f"<pre>{escape(result.error)}</pre>" if result.error else result.html
    return f"<section>{heading}{notes}{body or '<p>It passes.</p>'}</section>"
