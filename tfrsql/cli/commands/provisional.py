"""tfrsql provisional"""

from tfrsql.cli.flags import job_command

command = job_command("tfr_provisional", "Estimates for years that are not fully registered.")
