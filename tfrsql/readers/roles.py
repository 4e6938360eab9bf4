"""What each table of a job is for. A module adds a role with `register_role`."""

from collections.abc import Callable, Collection
from dataclasses import dataclass

from tfrsql.readers.table import Table


@dataclass(frozen=True)
class Role:
    """A table is opened, gets the caller's `columns`, goes through `prepare`, and has its types settled."""

    names: tuple[str, ...] | None = None
    """Our column names, which headers match in any case and spacing. None lets `columns` set any name."""
    prepare: Callable[[Table], Table] = lambda table: table
    """Recognises the role's layouts and other names for its columns."""
    numbers: tuple[str, ...] = ()
    """Columns that must be numbers. Text in them is converted, or is an error."""
    dates: tuple[str, ...] = ()
    """Columns that are converted to dates if they hold text. Numbers are left, as month codes."""


_ROLES: dict[tuple[str, str | None], Role] = {}


def register_role(name: str, role: Role, beside: str | None = None) -> None:
    """Read the job parameter `name` in this way. With `beside`, only in jobs that have that parameter too."""
    _ROLES[name, beside] = role


def role_of(name: str, parameters: Collection[str]) -> Role:
    return next((_ROLES[name, other] for other in [*parameters, None] if (name, other) in _ROLES), Role())
