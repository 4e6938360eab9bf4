#!/usr/bin/env bash
# Writes the tfrsql package, and a small simulated registry as seeds. Then: dbt deps && dbt build
set -euo pipefail
cd "$(dirname "$0")"

tfrsql dbt tfrsql
tfrsql simulate simulated --births-per-year 3000 --regions 2 --years 5 --overwrite
mkdir -p seeds
tfrsql query "FROM 'simulated/births.parquet'" --output seeds/births.csv
tfrsql query "FROM 'simulated/women.parquet'" --output seeds/women.csv
