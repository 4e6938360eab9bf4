"""Further analyses of births and women by period, as DataFrames."""

from tfrsql.api.wrapper import job_function

exponential_life_table = job_function("tfr_exponential_life_table")
mean_age_decomposition = job_function("tfr_mean_age_decomposition")
intervals = job_function("tfr_intervals")
