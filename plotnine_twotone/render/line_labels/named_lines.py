"""What `geom_line_label` hands to the namer."""

from __future__ import annotations

from dataclasses import dataclass, field

from matplotlib.axes import Axes

from ..._arrays import Flags, Floats
from ..fitting.cells import Shapes
from ..labels.label import Label
from ..labels.wrapping import Block, Ruler
from ..repel.arranger import Repeller


@dataclass(frozen=True)
class Naming:
    """How a layer names its lines."""

    at: str | float
    on_line: bool
    """True if labels stand in gaps of their lines, as the values of contours do."""
    forward: complex
    """The direction on the page in which x grows."""
    by_x: bool
    """True if a numeric `at` is a share of x, and not of the line's length."""
    may_widen: bool
    keeps_aspect: bool
    unbounded: set[int]
    rugs: set[int]
    """The zorders of layers that reach infinity, and of rugs. Both follow an edge."""

    @property
    def side(self) -> complex:
        """The direction from the lines to a column of names."""
        return -self.forward if self.at == "start" else self.forward


@dataclass(frozen=True)
class Bands:
    """The filled shapes whose middles the lines of a panel are."""

    shapes: Shapes
    shape_of: list[int]
    """The number of each line's shape."""
    is_stack: bool


@dataclass
class NamedLines:
    """The lines of one panel, each with its label."""

    ax: Axes
    siblings: list[Axes]
    """The panels that must keep the same limits, itself included."""
    lines: list[Floats]
    """The (n, 2) vertices of each, in the axes' data coordinates. NaN is a gap."""
    labels: list[Label]
    sources: Floats
    """The (n, 2) vertex of each line whose row gave its label the text."""
    varies: Flags
    """The text varies along the line, and would be untrue away from its source."""
    repeller: Repeller
    bands: Bands | None = None
    rulers: list[Ruler] = field(init=False)
    blocks: list[Block] = field(init=False)

    def __post_init__(self) -> None:
        self.rulers = [Ruler(label) for label in self.labels]
        pairs = zip(self.rulers, self.labels, strict=True)
        self.blocks = [ruler.block(label.get_text()) for ruler, label in pairs]

    def size(self, line: int) -> complex:
        """Return the width and the height of a line's label, in points."""
        return self.blocks[line].size * float(self.labels[line].get_fontsize())
