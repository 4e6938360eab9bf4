-- Fails unless a cell of a Human Fertility Database file can serve as the kind of figure that is wanted.
CREATE MACRO hfd_misuse(found, wanted, triangles, repeated) AS -- noqa: CP05
CASE
    WHEN found <> wanted THEN error('tfrsql: this file holds ' || found || '. Read it with read_hfd_' || found || '.')
    WHEN found = 'rates' AND triangles
        THEN error('tfrsql: rates of Lexis triangles cannot be added. Give asfrRR, or birthsTR with exposTR.')
    WHEN repeated THEN error('tfrsql: a year and age is listed twice. Read one country, or the all-country file.')
END;
