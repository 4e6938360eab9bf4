"""tfrsql mean-age-decomposition"""

from tfrsql.cli.flags import job_command

command = job_command(
    "tfr_mean_age_decomposition", "The change in mean age, split into timing and order weights."
)
