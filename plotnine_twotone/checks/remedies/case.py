"""One fault, with all that a remedy may want to know."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass

from ..._arrays import Bytes
from ..findings.finding import Finding
from ..findings.review import Review
from ..findings.texts import TextGroup
from ..measuring.subjects import LayerId, Subject
from ..options import Options
from .judged_layer import JudgedLayer
from .palettes import Legend


@dataclass(frozen=True)
class Case:
    """A row of a review."""

    fault: Finding
    review: Review
    judged_layers: Mapping[LayerId, JudgedLayer]
    legends: list[Legend]
    planned: Mapping[Subject, Bytes]
    """The RGB that other layers are about to get, from which new tones stay apart."""

    @property
    def options(self) -> Options:
        """What the user has asked for."""
        return self.review.options

    @property
    def target(self) -> Subject:
        """What would have to change: the fault's culprit, or else its subject."""
        return self.fault.culprit or self.fault.subject

    @property
    def is_to_repair(self) -> bool:
        """True if it fails, and the user has asked about its check and its target."""
        is_asked = self.fault.check in self.options.checks
        return is_asked and not self.fault.passes and self.options.allows(self.target)

    @property
    def has_layer(self) -> bool:
        """True if the target is a layer with marks in view, and so is `judged`."""
        return self.target in self.judged_layers

    @property
    def judged(self) -> JudgedLayer:
        """The target layer, with the verdict on it."""
        assert isinstance(self.target, LayerId)
        return self.judged_layers[self.target]

    @property
    def texts(self) -> TextGroup:
        """The texts of the target."""
        return self.review.texts[self.target]
