-- The measures of an annual release. s is boys over girls: grr = tfr / (1 + s), and nrr likewise.
WITH mothers AS (
    SELECT
        stratum,
        year,
        part,
        sum(births_all) AS births_all,
        ratio(sum(sum_of_ages), sum(births_all)) AS mean_age
    FROM band_births
    GROUP BY stratum, year, part
),

joined AS (
    SELECT
        own.*,
        born.has_all_births,
        born.findings AS birth_findings,
        CASE WHEN born.has_all_births THEN coalesce(own.births_all, mothers.births_all, born.births_all, 0) END
            AS counted,
        CASE WHEN born.has_all_births THEN mothers.mean_age END AS mean_age_of_mothers,
        CASE WHEN own.tfr > 0 THEN ages.sd_age END AS sd_age,
        CASE WHEN own.tfr > 0 THEN ages.median_age END AS median_age,
        ages.women_15_to_44,
        period_people.person_years,
        CASE WHEN own.tfr IS NOT NULL THEN net_fertility.children END AS children,
        CASE
            WHEN $sex_ratio IS NOT NULL OR NOT born.has_all_births THEN NULL
            WHEN 2 * (born.boys + born.girls) < born.births_all THEN finding('mostly_unknown_sex')
            WHEN born.girls = 0 THEN finding('no_girls')
        END AS sex_finding,
        CASE WHEN born.has_all_births THEN ratio(born.boys, born.girls) END AS boys_a_girl,
        CASE
            WHEN born.has_all_births AND 2 * born.of_known_plurality < born.births_all
                THEN finding('mostly_unknown_plurality')
        END AS twin_finding,
        CASE WHEN born.has_all_births THEN 1000 * ratio(born.twins, born.of_known_plurality) END AS twin_rate
    FROM bounded_tfr AS own
    INNER JOIN birth_traits AS born ON own.stratum = born.stratum AND own.year = born.year AND own.part = born.part
    INNER JOIN age_schedules AS ages ON own.stratum = ages.stratum AND own.year = ages.year AND own.part = ages.part
    LEFT JOIN mothers ON own.stratum = mothers.stratum AND own.year = mothers.year AND own.part = mothers.part
    LEFT JOIN period_people
        ON own.stratum = period_people.stratum AND own.year = period_people.year AND own.part = period_people.part
    LEFT JOIN net_fertility
        ON own.stratum = net_fertility.stratum AND own.year = net_fertility.year AND own.part = net_fertility.part
),

sexed AS (
    SELECT
        *,
        coalesce(CAST($sex_ratio AS DOUBLE), CASE WHEN sex_finding IS NULL THEN boys_a_girl END) AS s
    FROM joined
)

SELECT
    stratum,
    year,
    part,
    counted AS births_all,
    tfr,
    tfr_lower,
    tfr_upper,
    CASE WHEN tfr IS NOT NULL THEN 1000 * tfr_rate(counted, women_15_to_44) END AS gfr,
    CASE WHEN person_years >= coalesce(women_15_to_44, 0) THEN 1000 * tfr_rate(counted, person_years) END AS cbr,
    tfr / (1 + s) AS grr,
    children / (1 + s) AS nrr,
    s AS boys_a_girl,
    CASE WHEN twin_finding IS NULL THEN twin_rate END AS twin_rate,
    mean_age,
    mean_age_first,
    mean_age_of_mothers,
    median_age,
    sd_age,
    all_of(
        findings, birth_findings, sex_finding, twin_finding,
        CASE WHEN tfr + counted IS NOT NULL AND women_15_to_44 IS NULL THEN finding('no_break_at_15_and_45') END,
        CASE
            WHEN $people IS NOT NULL AND has_all_births AND person_years IS NULL
                THEN CASE WHEN $areas IS NULL THEN finding('no_people') ELSE finding('no_people_in_area') END
        END,
        CASE WHEN person_years < women_15_to_44 THEN finding('too_few_people') END,
        CASE WHEN $survivors IS NOT NULL AND tfr IS NOT NULL AND children IS NULL THEN finding('no_survivors') END
    ) AS findings
FROM sexed
