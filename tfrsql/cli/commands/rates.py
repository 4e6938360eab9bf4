"""tfrsql rates"""

from tfrsql.cli.flags import job_command

command = job_command("tfr_rates", "Fertility rates by year, age and birth order.")
