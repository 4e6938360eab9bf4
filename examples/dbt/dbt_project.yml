name: fertility
version: "1.0.0"
config-version: 2
profile: fertility

models:
  fertility:
    +materialized: table
    # PostgreSQL would take longer to compile the many expressions than to run them.
    +pre-hook: "{{ 'SET LOCAL jit = off' if target.type == 'postgres' else '' }}"

flags:
  send_anonymous_usage_stats: false
