"""tfrsql life-table"""

from tfrsql.cli.flags import job_command

command = job_command("tfr_life_table", "The parity life table of each year.")
