"""tfrsql small-areas"""

from tfrsql.cli.flags import job_command

command = job_command("tfr_small_areas", "Shrunk TFRs and honest intervals for small areas.")
