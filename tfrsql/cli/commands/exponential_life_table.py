"""tfrsql exponential-life-table"""

from tfrsql.cli.flags import job_command

command = job_command("tfr_exponential_life_table", "The parity life table with exponential interpolation.")
