"""tfrsql hazards"""

from tfrsql.cli.flags import job_command

command = job_command("tfr_hazards", "The women at risk of each birth, and their hazards.")
