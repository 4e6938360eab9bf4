# tfrsql in R, with no Python. It needs the packages duckdb, dplyr and dbplyr. From the checkout:
#     Rscript examples/r/indices.R demo/births.parquet demo/women.parquet indices.csv
library(DBI)
library(dplyr, warn.conflicts = FALSE)

paths <- commandArgs(trailingOnly = TRUE)
if (length(paths) != 3) stop("Give the births, the women and a CSV file to write.")

con <- dbConnect(duckdb::duckdb())
macros <- "sql/tfrsql.sql"
invisible(dbExecute(con, paste(readLines(macros, encoding = "UTF-8"), collapse = "\n")))

# A macro takes a table by its name. That may be a file, or a data frame that you have registered.
women <- dbGetQuery(con, paste("FROM", dbQuoteString(con, paths[2])))
duckdb::duckdb_register(con, "women", women)
call <- sqlInterpolate(con, "SELECT * FROM tfr_indices(?births, 'women', by := ['region'])", births = paths[1])

# compute() keeps the result in DuckDB, so that the births are counted only once.
indices <- tbl(con, sql(call)) |> compute()

# How far later births held each region's TFR down, in the years that have both figures.
indices |>
  filter(!is.na(tfr_adj)) |>
  group_by(region) |>
  summarise(years = n(), timing = mean(tfr_adj - tfr, na.rm = TRUE)) |>
  arrange(region) |>
  collect() |>
  print()

indices |>
  arrange(region, year) |>
  collect() |>
  write.csv(paths[3], row.names = FALSE, na = "")

dbDisconnect(con)
