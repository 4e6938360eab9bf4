"""tfrsql fill-orders"""

from tfrsql.cli.flags import job_command

command = job_command("tfr_fill_orders", "Estimate birth order by single age from its totals.")
