"""Every period index from a simulated registry, on Spark DataFrames. It needs the extra `spark`, and Java."""

import tempfile

from pyspark.sql import SparkSession

import tfrsql

spark = SparkSession.builder.getOrCreate()
with tempfile.TemporaryDirectory() as folder:
    files = tfrsql.simulate(folder, births_per_year=20_000, regions=2, years=6)
    births, women, census = (spark.read.parquet(str(files[name])) for name in ("births", "women", "census"))
    indices = tfrsql.indices(births, women, census=census, by=["region"])
indices.select("region", "year", "tfr", "tfr_adj", "patfr").show()
