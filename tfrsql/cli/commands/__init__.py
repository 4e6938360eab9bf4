"""One module for each command, which it holds as `command`. life_table.py is `tfrsql life-table`.

A command over one job is `command = job_command("tfr_rates")`. Any other combines the decorators of
tfrsql.cli.flags, and writes through the Session that they give it.

So that --help is quick, a module imports duckdb, pandas and their like only inside its functions.
"""
