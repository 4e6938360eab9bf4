"""tfrsql scenario"""

from tfrsql.cli.flags import job_command

command = job_command("tfr_scenario", "TFR and PATFR after a decline or a delay, in closed form.")
