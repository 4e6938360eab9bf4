# Each target sets up what it needs, in environments named .venv*.
PYTHON ?= python3
BIN := .venv/bin
PYTEST := -m pytest -n auto --dist loadfile $(PYTEST_FLAGS)
# What the oldest dependencies run: all but the slow suites for other engines, packaging and the docs' examples.
OLDEST_TESTS := $(addprefix tests/,api by_hand check cli compiler plans published readers shell surveys/test_cases.py \
	surveys/test_published.py papers/test_cohorts.py papers/test_fill_orders.py plots engines/test_compile.py)

.PHONY: demo test test-outside test-all test-oldest against-release lint sql benchmarks

demo: .venv/for-demo
	$(BIN)/python examples/demo.py

test: .venv/for-tests
	$(BIN)/python $(PYTEST) -m "not outside"

# PostgreSQL, Spark, dbt, the browser, packaging, the examples and the earlier releases.
test-outside: .venv/for-tests .venv-dbt/ready
	$(BIN)/python $(PYTEST) -m outside

test-all: test test-outside

test-oldest: .venv-oldest/ready
	.venv-oldest/bin/python $(PYTEST) -m "not outside" $(OLDEST_TESTS)

# Every job's results, compared with those of the release.
against-release: .venv/for-tests
	$(BIN)/python -m tests.release.net

lint: .venv/for-tests
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/sqlfluff lint --processes 0 sql
	cat examples/shell/*.sql | sed '/^[.]/,+1d' | $(BIN)/sqlfluff lint -

# The files that are generated from the models.
sql: .venv/for-demo
	printf '%s\n' warehouse.dbt compiler reference | xargs -P 3 -I MODULE $(BIN)/python -m tfrsql.MODULE

benchmarks: .venv/for-tests
	$(BIN)/python -m benchmarks

$(BIN)/python:
	$(PYTHON) -m venv .venv

.venv/for-demo: pyproject.toml | $(BIN)/python
	$(BIN)/python -m pip install --quiet --editable ".[files,report]"
	touch $@

.venv/for-tests: pyproject.toml | $(BIN)/python
	$(BIN)/python -m pip install --quiet --editable ".[test]"
	touch $@ .venv/for-demo

.venv-dbt/ready: examples/dbt/requirements.txt
	$(PYTHON) -m venv .venv-dbt
	.venv-dbt/bin/python -m pip install --quiet --requirement $<
	touch $@

# Each lower bound in pyproject.toml becomes a pin.
.venv-oldest/ready: pyproject.toml
	$(PYTHON) -m venv .venv-oldest
	grep -oE '"[a-z][a-z0-9-]*>=[0-9.]+"' $< | tr -d '"' | sed 's/>=/==/' > .venv-oldest/pins.txt
	.venv-oldest/bin/python -m pip install --quiet --constraint .venv-oldest/pins.txt --editable ".[files,report]" \
		"duckdb-cli==1.4.4.post2" hypothesis openpyxl polars "pyarrow<21" pytest pytest-xdist scipy statsmodels
	touch $@
