# Each target sets up what it needs in .venv.
PYTHON ?= python3
BIN := .venv/bin

.PHONY: demo test lint sql benchmarks

demo: .venv/for-demo
	$(BIN)/python examples/demo.py

test: .venv/for-tests
	$(BIN)/python -m pytest -n auto --dist loadfile $(PYTEST_FLAGS)

lint: .venv/for-tests
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/sqlfluff lint sql

# The files that are generated from the models.
sql: .venv/for-demo
	$(BIN)/python -m tfrsql.compiler

benchmarks: .venv/for-tests
	$(BIN)/python -m benchmarks

$(BIN)/python:
	$(PYTHON) -m venv .venv

.venv/for-demo: pyproject.toml | $(BIN)/python
	$(BIN)/python -m pip install --quiet --editable ".[report]"
	touch $@

.venv/for-tests: pyproject.toml | $(BIN)/python
	$(BIN)/python -m pip install --quiet --editable ".[test]"
	touch $@ .venv/for-demo
