"""tfrsql births"""

from tfrsql.cli.flags import job_command

command = job_command("tfr_births", "Count a registry by year, age and birth order.")
