# Written by: tfrsql dbt tfrsql
packages:
  - local: tfrsql
