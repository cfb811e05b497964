"""`method_contrast` is taken wherever a contrast method is."""

import plotnine as p9
import pytest

import plotnine_twotone as tt

LINE = p9.ggplot() + p9.geom_hline(yintercept=0, color="#400000") + p9.theme_void()
ON_BLACK = LINE + p9.theme(plot_background=p9.element_rect(fill="black"))
CALLS = {
    "method": [
        lambda **options: tt.adjust_contrast_pair("red", **options).contrast,
        lambda **options: tt.check_contrast(LINE, **options).required[0],
        lambda **options: tt.check_contrast(
            tt.improve_contrast(ON_BLACK, quiet=True, **options)
        ).min_contrast[0],
    ],
    "contrast_method": [
        lambda **options: list(tt.highlight_colors(2, "#777777", **options)),
        lambda **options: tt.scale_fill_highlight("a", "#777777", **options).map("a"),
    ],
}


@pytest.mark.filterwarnings("ignore:.*not in the data")
@pytest.mark.parametrize(
    ("name", "call"), [(name, call) for name in CALLS for call in CALLS[name]]
)
def test_method_contrast_is_another_name_for_the_method(name, call):
    assert call(method_contrast="APCA") == call(**{name: "APCA"}) != call()
    with pytest.raises(ValueError, match="method_contrast='x' is not valid"):
        call(method_contrast="x")
    with pytest.raises(ValueError, match=f"{name}='APCA' and method_contrast='WCAG'"):
        call(method_contrast="WCAG", **{name: "APCA"})
