"""Fertility indices in SQL. Names load on first use, so that the command line starts quickly."""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from tfrsql.errors import TfrsqlError as TfrsqlError

if TYPE_CHECKING:
    from tfrsql.api import *  # noqa: F403
    from tfrsql.api.jobs import *  # noqa: F403

__version__ = "0.1.0"


def __getattr__(name: str) -> Any:
    api = import_module("tfrsql.api")
    if name == "__all__":
        return ["TfrsqlError", *api.__all__]
    if name in api.__all__:
        return getattr(api, name)
    raise AttributeError(f"module 'tfrsql' has no attribute {name!r}")


def __dir__() -> list[str]:
    return [*__getattr__("__all__"), "__version__"]
