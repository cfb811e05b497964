import pytest
from scipy import constants

from plotnine_twotone._lengths import Length, read_length


@pytest.mark.parametrize(
    ("text", "metres"),
    [
        *(
            ("50 \u00b5m", 5e-5),
            ("50\u03bcm", 5e-5),
            ("50um", 5e-5),
            ("2 Microns", 2e-6),
        ),
        *(("0.1 mm", 1e-4), ("3 \u212b", 3e-10), ("3 angstroms", 3e-10), (".5km", 500)),
        *(("2 inches", 0.0508), ("10 feet", 3.048), ("1 mile", 1609.344), ("m", 1)),
        *(
            ("1e-3\u00a0m", 1e-3),
            (" 0.107 um/px ", 1.07e-7),
            ("30 metres per pixel", 30),
        ),
    ],
)
def test_lengths_as_people_type_them(text, metres):
    assert read_length("length", text).to("m").value == pytest.approx(metres)


@pytest.mark.parametrize(
    ("unit", "metres"),
    list(
        {
            "pm": constants.pico,
            "\u00c5": constants.angstrom,
            "nm": constants.nano,
            "um": constants.micron,
            "mm": constants.milli,
            "cm": constants.centi,
            "dm": constants.deci,
            "km": constants.kilo,
            "in": constants.inch,
            "ft": constants.foot,
            "yd": constants.yard,
            "mi": constants.mile,
        }.items()
    ),
)
def test_each_unit_has_the_length_that_scipy_gives_it(unit, metres):
    found = read_length("length", f"1 {unit}").to("m").value
    assert found == pytest.approx(metres, rel=1e-12, abs=0)


@pytest.mark.parametrize(
    "bad", [50, "50", "-1 m", "0 m", "1,5 mm", "2 ms", "3 NM", "5°"]
)
def test_what_is_not_surely_a_length(bad):
    with pytest.raises(ValueError, match="length="):
        read_length("length", bad)


@pytest.mark.parametrize(
    ("value", "unit", "text"),
    [
        *((0.5, "µm", "500 nm"), (3400, "m", "3.4 km"), (999.7, "µm", "1 mm")),
        *((0.0391, "m", "39.1 mm"), (0.25, "nm", "2.5 Å"), (10560, "ft", "2 mi")),
        *((12345, "px", "12300 px"), (0, "m", "0 m")),
    ],
)
def test_the_unit_that_reads_best(value, unit, text):
    assert Length(value, unit).readable(3).text(3) == text
