"""tfrsql decomposition"""

from tfrsql.cli.flags import job_command

command = job_command("tfr_decomposition", "What made the difference between two years or two groups.")
