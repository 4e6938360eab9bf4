"""Changing a syntax tree from its leaves upwards."""

from collections.abc import Callable

from sqlglot import exp


def from_leaves(tree: exp.Expr, change: Callable[[exp.Expr], exp.Expr]) -> exp.Expr:
    """Unlike sqlglot's replace_tree, this does not look again at what `change` returns."""
    for child in list(tree.iter_expressions()):
        if (changed := from_leaves(child, change)) is not child:
            key, index = _place(tree, child)
            tree.set(key, changed, index)
    return change(tree)


def _place(parent: exp.Expr, child: exp.Expr) -> tuple[str, int | None]:
    """A change may have given the child a new parent, so its own record of its place is no guide."""
    return next(
        (key, index if isinstance(value, list) else None)
        for key, value in parent.args.items()
        for index, item in enumerate(value if isinstance(value, list) else [value])
        if item is child
    )
