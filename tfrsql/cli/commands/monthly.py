"""tfrsql monthly"""

from tfrsql.cli.flags import job_command

command = job_command("tfr_monthly", "A TFR for each month, from monthly totals.")
