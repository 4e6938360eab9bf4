"""Headers, compared without regard to how they are typed."""

import re
import unicodedata
from collections.abc import Collection
from functools import lru_cache

_REMARK = re.compile(r"\[[^\]]*\]|\((?:in |completed )?years?\)|\(number\)|\(persons\)")


def without_accents(text: str) -> str:
    return unicodedata.normalize("NFC", re.sub("[\u0300-\u036f]", "", unicodedata.normalize("NFKD", text)))


@lru_cache(maxsize=4096)
def plain_name(header: str) -> str:
    """A header without its case, accents, spacing and footnote marks: "Mother's Age [1]" is mothers_age."""
    spaced = re.sub(r"(?<=[a-z]{2})(?=[A-Z][a-z])", " ", header).casefold()
    letters = re.sub("['\u2019]", "", without_accents(spaced))
    return "_".join(re.findall(r"[^\W_]+", _REMARK.sub("", letters).replace("+", " plus")))


def mentions(header: str, words: Collection[str]) -> bool:
    """Chinese, Japanese and Korean have no spaces between words."""
    name = plain_name(header)
    return any(
        re.search(word if word[0] > "\u3000" else f"(^|_){without_accents(word)}(_|$)", name)
        for word in words
    )
