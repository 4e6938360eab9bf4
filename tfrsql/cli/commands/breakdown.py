"""tfrsql breakdown"""

from tfrsql.cli.flags import job_command

command = job_command("tfr_breakdown", "Births, shares and rates by age group or birth order.")
