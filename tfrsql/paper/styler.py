"""A Styler whose cells are plain text, which it escapes for LaTeX or for HTML as it writes them."""

import html
import os
import re
from collections.abc import Callable
from copy import deepcopy
from typing import Any

import pandas as pd
from pandas.io.formats.style import Styler

from tfrsql.atomic import replacing
from tfrsql.paper.footnotes import LETTERS, RAISED

_MARKS = re.compile(f"[{RAISED}]+(?: [{RAISED}]+)*")
_LOWERED = str.maketrans(RAISED + " ", LETTERS + ",")
_LATEX = str.maketrans(
    {
        **{mark: "\\" + mark for mark in "&%$#_{}"},
        "\\": r"\textbackslash{}",
        "~": r"\textasciitilde{}",
        "^": r"\textasciicircum{}",
        "<": r"\textless{}",
        ">": r"\textgreater{}",
        "|": r"\textbar{}",
        "`": r"\textasciigrave{}",
        "\N{MINUS SIGN}": "$-$",
        "\N{EN DASH}": "--",
        "≥": r"$\geq$",
        "≤": r"$\leq$",
        "≠": r"$\neq$",
        "≈": r"$\approx$",
    }
)
# The table is measured first, so that its notes can be as wide as it is with no further package.
_BOXED = r"""\sbox0{%s}
\begin{minipage}{\wd0}
\smallskip\usebox0
%s
\end{minipage}"""
_RULE = "1px solid currentColor"
_CSS = {
    "": f"border-collapse: collapse; border-top: {_RULE}; font-variant-numeric: tabular-nums",
    "caption": "caption-side: top; text-align: left; padding: 0.4em 0",
    "th": "padding: 0.25em 0.7em; text-align: right; vertical-align: bottom",
    "th[colspan]": "text-align: center",
    "td": "padding: 0.2em 0.7em; text-align: right",
    "tbody": f"border-top: {_RULE}; border-bottom: {_RULE}; white-space: nowrap",
    "sup": "line-height: 0",
    "tfoot td": "text-align: left; font-size: 0.85em",
    # So that a long note wraps, and does not widen the table.
    "tfoot div": "width: 0; min-width: 100%",
}


def _as_html(text: Any) -> str:
    marked = _MARKS.sub(lambda mark: f"<sup>{mark[0].translate(_LOWERED)}</sup>", html.escape(str(text)))
    return marked.encode("ascii", "xmlcharrefreplace").decode()


def _as_latex(text: Any) -> str:
    """Two hyphens would become a dash, and an opening [ or * would belong to the line break before it."""
    escaped = re.sub("-(?=-)", "-\0", " ".join(str(text).split())).translate(_LATEX).replace("\0", "{}")
    marked = _MARKS.sub(lambda mark: rf"\textsuperscript{{{mark[0].translate(_LOWERED)}}}", escaped)
    return "{}" * marked.startswith(("[", "*")) + marked


def _as_cell(text: str) -> str:
    return "'" * text.startswith("=") + text


def _written(text: str, target: Any, encoding: str | None) -> str | None:
    if target is None:
        return text
    if isinstance(target, str | os.PathLike):
        with replacing(os.path.expanduser(target)) as draft:
            draft.write_text(text, encoding=encoding or "utf-8")
    else:
        target.write(text)
    return None


class PaperTable(Styler):
    caption: Any
    data: pd.DataFrame
    hidden_columns: list[int]

    def __init__(
        self, data: pd.DataFrame, stubs: int = 0, footer: list[str] | None = None, caption: str | None = None
    ) -> None:
        """`stubs` counts the columns that name the rows. A name that repeats the one above is left blank."""
        names = data.iloc[:, : max(stubs - 1, 0)]
        data = data.copy()
        data.iloc[:, : names.shape[1]] = names.mask(names.eq(names.shift()).cummin(axis="columns"), "")
        # Jupyter would take the text between two dollar signs for a formula.
        super().__init__(data, caption=caption, table_attributes='class="tex2jax_ignore mathjax_ignore"')
        self.stubs, self.footer = stubs, footer or []
        self.hide(axis="index")

    def _escaped(self, escape: Callable[[Any], str]) -> Any:
        styler: Any = deepcopy(self)
        styler.format(escape).format_index(escape, axis="columns")
        return styler.set_caption(escape(styler.caption)) if isinstance(styler.caption, str) else styler

    def to_html(self, buf: Any = None, **options: Any) -> Any:
        styler, width = self._escaped(_as_html), len(self.columns)
        css = _CSS | {f".col{place}": "text-align: left" for place in range(self.stubs)}
        styles = [{"selector": selector, "props": props} for selector, props in css.items()]
        styler.set_table_styles([*styles, *(styler.table_styles or ())])
        lines = "".join(f"<div>{_as_html(line)}</div>" for line in self.footer)
        foot = f'<tfoot><tr><td colspan="{width}">{lines}</td></tr></tfoot>\n' * bool(lines)
        start, end, rest = Styler.to_html(styler, **options).rpartition("</table>")
        return _written(start + foot + end + rest, buf, options.get("encoding"))

    def to_latex(self, buf: Any = None, **options: Any) -> Any:
        shown = [place for place in range(len(self.columns)) if place not in self.hidden_columns]
        aligned = "".join("l" if place < self.stubs else "r" for place in shown)
        usual: dict[str, Any] = {"hrules": True, "column_format": aligned, "multicol_align": "c"}
        if options.get("environment") != "longtable":
            usual["position_float"] = "centering"
        latex = Styler.to_latex(self._escaped(_as_latex), **usual | options)
        lines = "".join(f"\n{_as_latex(line)}\\par" for line in self.footer)
        foot = rf"\par\smallskip{{\footnotesize\raggedright{lines}}}"
        latex = re.sub(
            r"(?s)\\begin\{tabular}.*\\end\{tabular}", lambda table: _BOXED % (table[0], foot), latex
        )
        latex = latex.replace(r"\end{longtable}", r"\end{longtable}" + foot)
        return _written(latex, buf, options.get("encoding"))

    def to_excel(self, *arguments: Any, **options: Any) -> None:
        """With the notes under the cells. An apostrophe keeps a text that begins with = from being run."""
        styler: Any = deepcopy(self)
        rows = self.data.reindex(range(len(self.data) + len(self.footer)), fill_value="")
        rows.iloc[len(self.data) :, 0] = self.footer
        styler.data = rows.map(_as_cell).rename(columns=_as_cell)
        styler.index, styler.columns = styler.data.axes
        Styler.to_excel(styler, *arguments, **{"index": self.columns.nlevels > 1, **options})

    def __str__(self) -> str:
        lines = [self.caption, self.data.to_string(index=False), *self.footer]
        return "\n".join(map(str, filter(None, lines)))
