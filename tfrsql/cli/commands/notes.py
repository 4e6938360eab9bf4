"""tfrsql notes"""

from tfrsql.cli.flags import job_command

command = job_command("tfr_notes", "The notes of indices, by the measures that they touch.")
