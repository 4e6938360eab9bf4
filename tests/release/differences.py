"""How one answer differs from the release's. Strata are compared apart, so that one hides no other."""

from collections import Counter, defaultdict
from dataclasses import dataclass
from math import isfinite

TOLERANCE, AT_A_HAZARD_OF_ONE = 1e-9, 1e-5
# The columns that the cases give as `by`.
STRATA = ("region", "code", "v025", "education")
PERIOD = ("year", "quarter", "month")
LABELS = (*PERIOD, "cohort", "age", "birth_order", "parity", "finding", "measure", "term", "level")
FROM_LIFE_TABLES = {
    *("patfr", "tfr_suv_n", "tfr_suv_r", "tfr_suv_n_adj", "spurious_bias", "genuine_bias", "parity_effect"),
    *("at_risk", "cumulative", "share", "progression_ratio", "survival"),
}


@dataclass
class Difference:
    # A column of the result, or (refusal), (columns), (rows), (order), or a phrase of the note.
    column: str
    stratum: str
    examples: list


def agree(ours, theirs, tolerance=TOLERANCE):
    """Figures over 10,000 are compared per 10,000. NULL agrees only with NULL, and NaN with nothing."""
    if isinstance(ours, float) and isinstance(theirs, float):
        return isfinite(theirs) and abs(ours - theirs) <= tolerance * max(1, abs(theirs) / 10_000)
    return ours == theirs


def _records(answer):
    columns, rows = answer
    return [dict(zip(columns, row, strict=True)) for row in rows]


def _stratum(row):
    return ", ".join("NULL" if row[name] is None else str(row[name]) for name in STRATA if name in row)


def _period(row):
    return _stratum(row), *(row.get(name) for name in PERIOD)


def _label(row):
    return " ".join(f"{name}={row[name]}" for name in LABELS if name in row)


def _by_stratum(rows):
    strata = defaultdict(list)
    for row in rows:
        strata[_stratum(row)].append(row)
    return strata


def _numbered(rows):
    """The rows by their label, and their place among those that share it."""
    seen, numbered = Counter(), {}
    for row in rows:
        label = _label(row)
        seen[label] += 1
        numbered[label, seen[label]] = row
    return numbered


def _in_notes(stratum, notes):
    """A difference for each phrase that was gained or lost, so that naming one excuses no other."""
    examples = defaultdict(list)
    for (label, _), (now, was) in notes.items():
        ours, theirs = (set((note or "").split("; ")) - {""} for note in (now, was))
        changes = [f"gained {one}" for one in ours - theirs] + [f"lost {one}" for one in theirs - ours]
        for change in changes or ["reordered"] * (now != was):
            examples[change].append(f"{label}: {now!r}, was {was!r}")
    return [Difference(f"note {change}", stratum, listed) for change, listed in examples.items()]


def _in_stratum(stratum, ours, theirs, columns, loose_periods):
    ours, theirs = _numbered(ours), _numbered(theirs)
    odd = [f"lost {key[0]}" for key in theirs if key not in ours]
    odd += [f"new {key[0]} {ours[key].get('message', '')}" for key in ours if key not in theirs]
    if odd:
        yield Difference("(rows)", stratum, odd)
    shared = [key for key in theirs if key in ours]
    if shared != [key for key in ours if key in theirs]:
        yield Difference("(order)", stratum, ["the rows come in another order"])
    if "note" in columns:
        yield from _in_notes(stratum, {key: (ours[key]["note"], theirs[key]["note"]) for key in shared})
    for name in (name for name in columns if name != "note"):
        is_from_table = name in FROM_LIFE_TABLES or (name == "births" and "at_risk" in columns)
        examples = []
        for key in shared:
            now, was = ours[key][name], theirs[key][name]
            if agree(now, was):
                continue
            is_loose = is_from_table and _period(theirs[key]) in loose_periods
            # A draw can have a hazard of 1 where the data has none.
            is_loose = is_loose or theirs[key].get("measure") == "tfr_suv_r"
            if not (is_loose and agree(now, was, AT_A_HAZARD_OF_ONE)):
                examples.append(f"{key[0]}: {now!r}, was {was!r}")
        if examples:
            yield Difference(name, stratum, examples)


def differences(ours, theirs, hazards_of_one=((), ())):
    """Each argument is an answer of answer.py. The last lists the periods with a hazard of 1."""
    if isinstance(ours, str) or isinstance(theirs, str):
        if ours != theirs:
            now, was = (side if isinstance(side, str) else "a result" for side in (ours, theirs))
            yield Difference("(refusal)", "", [f"{now!r}, was {was!r}"])
        return
    now, was = list(ours[0].items()), list(theirs[0].items())
    if now != was:
        changed = [column for column in now + was if (column in now) != (column in was)]
        yield Difference("(columns)", "", [f"new, lost or retyped: {changed}" if changed else "reordered"])
    columns = [name for name in theirs[0] if name in ours[0]]
    loose_periods = set(map(_period, _records(hazards_of_one)))
    ours, theirs = _records(ours), _records(theirs)
    if len(ours) == len(theirs) and list(map(_stratum, ours)) != list(map(_stratum, theirs)):
        yield Difference("(order)", "", ["the strata come in another order"])
    ours, theirs = _by_stratum(ours), _by_stratum(theirs)
    for stratum in list({**theirs, **ours}):
        yield from _in_stratum(stratum, ours[stratum], theirs[stratum], columns, loose_periods)
