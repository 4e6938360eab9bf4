"""tfrsql schedule-scenario"""

from tfrsql.cli.flags import job_command

command = job_command(
    "tfr_schedule_scenario", "TFR and PATFR after a decline or a delay in your intensities."
)
