sources:
  - name: registry
    schema: simulated_registry
    tables:
      - name: births
      - name: women

models:
  - name: birth_counts
    data_tests:
      - tfrsql.data_check:
          name: check_births_and_women
          arguments:
            population: source('registry', 'women')
            by: [region]
            history: stationary

  # For all the columns: dbt -q run-operation describe --args '{job: indices}'
  - name: indices
    columns:
      - name: tfr
        description: "{{ doc('indices__tfr') }}"
      - name: tfr_adj
        description: "{{ doc('indices__tfr_adj') }}"
