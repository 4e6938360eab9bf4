"""The one exception that tfrsql raises."""


class TfrsqlError(Exception):
    """Bad input or a failed job. The message names the cause and the remedy."""
