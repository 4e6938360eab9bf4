"""An office's own words for a release: a TOML file that gives any of our texts another."""

import difflib
import json
import logging
import os
import re
import tomllib
from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path

from tfrsql.errors import TfrsqlError

_FIELD = re.compile(r"\{(\w+)\}")


@dataclass
class Words:
    own: Mapping[str, str] = field(default_factory=dict)
    used: dict[str, str] = field(default_factory=dict)

    def __call__(self, text: str, **values: object) -> str:
        """The text in the office's words, with each {name} among the values filled in."""
        said = self.used.setdefault(text, self.own.get(text, text))
        return _FIELD.sub(lambda found: str(values.get(found[1], found[0])), said)

    def warn_of_slips(self) -> None:
        """Of a text that is nearly one of ours which went unchanged. Others may be for another release."""
        unchanged = {text.lower(): text for text in self.used if text not in self.own}
        for given in (text for text in self.own if text not in self.used):
            for near in difflib.get_close_matches(given.lower(), unchanged, 1, 0.9):
                logging.getLogger("tfrsql").warning(
                    "The words have %r, which was not used. Our text is %r.", given, unchanged[near]
                )

    def as_toml(self) -> str:
        """Every text that was used, and the office's others, ready to edit."""
        pairs = (
            [json.dumps(one, ensure_ascii=False) for one in pair]
            for pair in {**self.used, **self.own}.items()
        )
        return "# Change the right-hand sides. Keep what is in {braces}. A line may be left out.\n" + "".join(
            f"{ours} = {theirs}\n" for ours, theirs in pairs
        )


def read_words(path: str | os.PathLike[str] | None) -> Words:
    if path is None:
        return Words()
    try:
        own = tomllib.loads(Path(path).expanduser().read_text(encoding="utf-8-sig"))
    except OSError as error:
        raise TfrsqlError(f"Cannot read the words {path}: {error.strerror}. Check the name.") from error
    except (UnicodeDecodeError, tomllib.TOMLDecodeError) as error:
        raise TfrsqlError(
            f'{path} is not TOML in UTF-8: {error}. Each line is like "Live births" = "Nacidos vivos".'
        ) from error
    for ours, theirs in own.items():
        if not isinstance(theirs, str):
            raise TfrsqlError(
                f'In {path}, {ours} is not text. Each line is like "Live births" = "Nacidos vivos".'
            )
        if unknown := set(_FIELD.findall(theirs)) - set(_FIELD.findall(ours)):
            raise TfrsqlError(
                f"In {path}, the words for {ours!r} have {{{min(unknown)}}}, which ours lack. Leave it out."
            )
    return Words(own)
