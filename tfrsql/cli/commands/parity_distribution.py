"""tfrsql parity-distribution"""

from tfrsql.cli.flags import job_command

command = job_command("tfr_parity_distribution", "The family sizes that each year's rates lead to.")
