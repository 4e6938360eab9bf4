"""tfrsql direct-standardized"""

from tfrsql.cli.flags import job_command

command = job_command("tfr_direct_standardized", "The TFR at a standard mix of women, without a model.")
