"""Each module here is a benchmark: a docstring, whose first line is its title, and `run(bench)`.

A contender is a function at the top level of a module. Import heavy libraries inside it, so that they do
not count towards the other contenders' memory.
"""
