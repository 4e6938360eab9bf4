"""Common headers for our columns, as `plain_name` spells them. An earlier group wins over a later one."""

OTHER_NAMES: dict[str, tuple[str, ...]] = {
    "year": (
        "calendar_year yr time_period event_year year_child_born delivery_year dob_yy jahr annee ano anno",
        "birth_year year_of_birth period time",
    ),
    "month": ("birth_month month_of_birth dob_mm",),
    "age": (
        "mother_age mothers_age age_of_mother age_mother maternal_age mat_age mager age_at_birth "
        "mother_age_at_birth mothers_age_at_birth age_of_mother_at_birth age_of_mother_at_birth_of_child "
        "age_years age_in_years single_year_of_age single_age alter edad",
        "age_from age_start age_grp_start start_age age_lower",
        "age_group agegroup age_grp agegrp agegr age_class age_band age_range ages mother_age_group "
        "mothers_age_group age_group_of_mother five_year_age_groups",
    ),
    "age_to": ("age_end end_age age_upper",),
    "age_width": ("age_span age_grp_span",),
    "birth_order": (
        "order live_birth_order birthorder bord birth_rank ord_brth order_of_birth biological_birth_order",
    ),
    "birth_date": (
        "child_birth_date childs_birth_date child_dob child_date_of_birth childs_date_of_birth "
        "date_of_birth_of_child baby_dob delivery_date date_of_delivery",
        "date_of_birth birthdate dob",
    ),
    "mother_birth_date": (
        "mothers_birth_date mother_birthdate mother_dob mothers_dob mother_date_of_birth maternal_dob "
        "mothers_date_of_birth date_of_birth_of_mother birth_date_of_mother dob_mother birth_date_mother",
    ),
    "births": (
        "live_births number_of_births number_of_live_births n_births num_births birth_count total_births "
        "geburten naissances nacimientos",
    ),
    "rate": ("asfr fertility_rate age_specific_fertility_rate rates fx",),
    "exposure": (
        "woman_years women_years person_years pys",
        "women females female female_population number_of_women n_women pop_female frauen femmes mujeres",
        "population pop mid_year_population midyear_population",
    ),
    "women": (
        "females female female_population number_of_women n_women",
        "exposure population pop",
    ),
    "parity": ("children_ever_born ceb number_of_children",),
    "sex": ("gender geschlecht sexe sexo sesso",),
}

# These say that a column holds the table's figures, but not what they are.
ANY_FIGURE = ("obs_value value count counts n number num freq frequency", "total")


def all_names(*ours: str) -> frozenset[str]:
    return frozenset(ours).union(*(" ".join(OTHER_NAMES[name]).split() for name in ours))


KEY_NAMES = all_names("year", "age", "birth_date", "mother_birth_date") | {
    "born",
    "interviewed",
    "v008",
    "v011",
    "b3",
}
AMOUNT_NAMES = all_names("births", "rate", "exposure") | {"weight", *" ".join(ANY_FIGURE).split()}
WHOLE_NAMES = all_names("month", "age", "birth_order", "parity")
KNOWN_NAMES = AMOUNT_NAMES | all_names(*OTHER_NAMES) | KEY_NAMES | {"woman_id", "caseid"}
