"""tfrsql revisions"""

from tfrsql.cli.flags import job_command

command = job_command("tfr_revisions", "How good such estimates have been.")
