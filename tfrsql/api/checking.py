"""What is wrong with the data."""

from tfrsql.api.wrapper import job_function

check = job_function("tfr_check")
