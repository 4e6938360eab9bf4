name: fertility
version: "1.0.0"
config-version: 2
profile: fertility

models:
  fertility:
    +materialized: table
    +persist_docs: { columns: true }

flags:
  send_anonymous_usage_stats: false
