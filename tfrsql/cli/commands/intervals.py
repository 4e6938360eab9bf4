"""tfrsql intervals"""

from tfrsql.cli.flags import job_command

command = job_command("tfr_intervals", "Every period index with its 95% interval.")
