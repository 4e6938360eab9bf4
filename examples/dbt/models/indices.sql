-- Five years are too few to follow a cohort, so parity rests on an assumed history.
{{ tfrsql.indices(ref('birth_counts'), source('registry', 'women'), by=['region'], history='stationary') }}
