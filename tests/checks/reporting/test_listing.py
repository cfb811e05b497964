"""The words of the list, from findings that are made by hand."""

import pytest

from plotnine_twotone.checks.findings.finding import Finding, shown_value
from plotnine_twotone.checks.findings.where import quoted
from plotnine_twotone.checks.measuring.subjects import LayerId, ScaleId
from plotnine_twotone.checks.reporting.listing import Listing


def faint(index, severity="minor"):
    return Finding(
        "contrast", LayerId(0, index), f"layer {index}", 2, 3, severity, advice="Do it."
    )


@pytest.mark.parametrize(
    ("count", "last"),
    [
        (6, "- contrast: layer 5 is faint (2.00, needs 3)"),
        (7, "- and 2 more"),
        (9, "- and 4 more"),
    ],
)
def test_at_most_six_lines_are_for_minor_findings(count, last):
    lines = Listing([*map(faint, range(count)), faint(99, "")]).text().splitlines()
    assert lines[0] == f"Nothing serious, and {count} minor findings."
    assert lines[6:] == [last, f"1 of {count + 1} checks pass."]


@pytest.mark.parametrize(
    ("count", "where"), [(4, "0; 1; 2; 3"), (7, "0; 1; 2; 3; and 3 more")]
)
def test_the_four_worst_pairs_of_a_scale_are_named(count, where):
    pairs = [
        Finding(
            "distinct",
            ScaleId(0, "fill"),
            "fill",
            i,
            10,
            "serious",
            advice="Do it.",
            where=str(i),
            part=str(i),
        )
        for i in reversed(range(count))
    ]
    (entry,) = Listing(pairs).in_full
    assert entry.where == where


@pytest.mark.parametrize(
    ("severities", "opening"),
    [
        (["serious"], "1 serious finding."),
        (["minor", "serious", "serious"], "2 serious and 1 minor findings."),
        (["minor"], "Nothing serious, and 1 minor finding."),
        (["", ""], "All 2 checks pass."),
    ],
)
def test_the_opening_counts_them(severities, opening):
    assert (
        Listing([faint(*pair) for pair in enumerate(severities)]).text().splitlines()[0]
        == opening
    )


@pytest.mark.parametrize(
    ("texts", "words"),
    [
        ("aa", "'a'"),
        ("abcd", "'a', 'b', 'c' and 'd'"),
        ("abcdef", "'a', 'b', 'c', 'd' and 2 more"),
        (["x" * 41], repr("x" * 37 + "...")),
    ],
)
def test_texts_are_quoted_once_and_in_brief(texts, words):
    assert quoted(texts) == words


@pytest.mark.parametrize(
    ("value", "shown"), [(2.999, "2.99"), (2.986, "2.99"), (3.006, "3.01")]
)
def test_a_failure_is_never_rounded_up_to_a_pass(value, shown):
    assert shown_value(Finding("contrast", LayerId(0, 0), "", value, 3)) == shown
