"""tfrsql summary"""

from tfrsql.cli.flags import job_command

command = job_command("tfr_summary", "The headline figures of each year.")
