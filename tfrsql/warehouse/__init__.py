"""The jobs as SQL for other engines, from the same models. docs/warehouses.md is the manual."""
