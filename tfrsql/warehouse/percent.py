"""PostgreSQL's drivers take a per cent sign for a parameter, wherever it stands."""

import re

from sqlglot import exp

_COMMENT_OR_QUOTED = re.compile(
    r"""--[^\n]*|(?<!\w)[eE]'(?:[^'\\]|''|\\.)*'|'(?:[^']|'')*'|"(?:[^"]|"")*\""""
)


def mod_as_function(node: exp.Expr) -> exp.Expr:
    if isinstance(node, exp.Mod):
        return exp.Anonymous(this="mod", expressions=[node.left, node.right])
    return node


def _escaped(found: re.Match[str]) -> str:
    text = found[0]
    if "%" not in text or text[0] == "-":
        return text.replace("%", " per cent")
    if text[0] in "eE":
        return text.replace("%", r"\045")
    return "U&" + text.replace("\\", "\\\\").replace("%", r"\0025")


def without_percent(sql: str) -> str:
    return _COMMENT_OR_QUOTED.sub(_escaped, sql)
