def trial_faults() -> list[str]:
    return []
