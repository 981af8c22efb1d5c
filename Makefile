PYTHON ?= python3
HOST ?= 127.0.0.1
PORT ?= 8000
BIN := .venv/bin
INSTALL := $(BIN)/python -m pip install --quiet --disable-pip-version-check -c constraints.txt

.PHONY: run admin test test-postgres lint bench faults fuzz

run: .venv/site-installed
	$(BIN)/actcalc serve --host $(HOST) --port $(PORT)

admin: .venv/site-installed
	$(BIN)/actcalc prepare
	$(BIN)/actcalc createsuperuser

test: .venv/tools-installed
	$(BIN)/python -m pytest $(ARGS)

test-postgres: .venv/tools-installed
	$(BIN)/python -m tests.postgres $(BIN)/python -m pytest $(ARGS)

lint: .venv/tools-installed
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/djlint --check --lint templates
	$(BIN)/mypy
	$(BIN)/lint-imports
	$(BIN)/actcalc makemigrations --check --dry-run
	$(BIN)/actcalc translations --check

bench: .venv/tools-installed
	$(BIN)/python -m tests.bench $(ARGS)

faults: .venv/tools-installed
	$(BIN)/python -m pytest -v tests/launch

fuzz: .venv/tools-installed
	$(INSTALL) -e '.[fuzz]'
	$(BIN)/python -m pytest --hypothesis-profile long tests/actcalc/test_numbers.py tests/actcalc/test_tables.py
	$(BIN)/python -m tests.bench.fuzz

$(BIN)/python:
	@$(PYTHON) -c 'import sys; sys.exit(sys.version_info < (3, 11) and "Python 3.11 or later is needed. Name it with: make PYTHON=python3.11")'
	$(PYTHON) -m venv .venv

.venv/site-installed: pyproject.toml constraints.txt | $(BIN)/python
	$(INSTALL) -e .
	@touch $@

.venv/tools-installed: .venv/site-installed
	$(INSTALL) -e '.[dev]'
	@touch $@
