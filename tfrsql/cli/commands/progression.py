"""tfrsql progression"""

from tfrsql.cli.flags import job_command

command = job_command("tfr_progression", "Parity progression ratios from a registry, and their TFR.")
