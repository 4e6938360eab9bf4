#!/bin/sh
# A yearly release from the command line: check the data, then write the tables.
# Usage: sh examples/shell/yearly_release.sh demo/births.parquet demo/women.parquet release
set -eu
births=${1:?Give the births, the women and a folder for the results.}
women=${2:?Give the women after the births.}
folder=${3:?Give a folder for the results last.}
mkdir -p "$folder"

# An error in the data stops the release here.
tfrsql check "$births" "$women" --by region --output "$folder/findings.csv"

tfrsql indices "$births" "$women" --output "$folder/country.csv"
tfrsql indices "$births" "$women" --by region --output "$folder/regions.csv"

cd "$folder"
tfrsql query "SELECT year, tfr, tfr_adj, note FROM 'country.csv' ORDER BY year DESC LIMIT 3" --format table
