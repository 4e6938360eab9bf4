# In your own project, write the repository's URL here, and pin a revision.
packages:
  - git: "{{ env_var('TFRSQL_GIT') }}"
    subdirectory: dbt
    warn-unpinned: false
