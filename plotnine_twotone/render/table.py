"""Dataclasses of equally long arrays, whose rows can be selected as numpy's are."""

from typing import Any, TypeVar

import numpy as np

T = TypeVar("T", bound="Table")


class Table:
    """The base of a dataclass whose fields are columns. It may cache nothing else."""

    def __len__(self) -> int:
        return len(next(iter(vars(self).values())))

    def __getitem__(self: T, rows: Any) -> T:
        return type(self)(*(column[rows] for column in vars(self).values()))

    def put(self: T, rows: Any, other: T) -> None:
        """Overwrite some rows with those of another table."""
        for name, column in vars(self).items():
            column[rows] = getattr(other, name)

    @classmethod
    def join(cls: type[T], tables: list[T]) -> T:
        """Concatenate one or more tables."""
        columns = zip(*(vars(table).values() for table in tables), strict=True)
        return cls(*map(np.concatenate, columns))
