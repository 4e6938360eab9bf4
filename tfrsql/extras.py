"""Heavy libraries are extras, imported when used."""

from importlib import import_module
from types import ModuleType

from tfrsql.errors import TfrsqlError


def import_extra(module: str, extra: str, purpose: str) -> ModuleType:
    """The module, or an error that says how to install it. `purpose` is as in "Reading Excel files"."""
    try:
        return import_module(module)
    except ImportError as error:
        raise TfrsqlError(
            f"{purpose} needs {module.partition('.')[0]}, which comes with the extra '{extra}'. "
            f"In the tfrsql checkout, run: pip install '.[{extra}]'"
        ) from error
