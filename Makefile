PYTHON ?= python3
BIN := .venv/bin

.PHONY: demo test test-postgresql lint

demo: .venv/product
	$(BIN)/precast --db demo.db demo

test: lint
	$(BIN)/pytest -n auto

test-postgresql: .venv/tools
	.ci/with-postgresql sh -c '$(BIN)/pytest -n auto --postgresql "$$POSTGRESQL"'

lint: .venv/tools
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

.venv/product: pyproject.toml
	test -x $(BIN)/python || $(PYTHON) -m venv .venv
	$(BIN)/python -m pip install --quiet --editable .
	touch $@

.venv/tools: .venv/product
	$(BIN)/python -m pip install --quiet --editable '.[dev,postgres]'
	touch $@
