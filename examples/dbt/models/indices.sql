-- Five years are too few to follow a cohort, so parity rests on an assumed history.
{{ tfrsql.indices(ref('birth_counts'), ref('women'), by=['region'], history='stationary') }}
