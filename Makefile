PYTHON ?= python3
BIN := .venv/bin
INSTALL := $(BIN)/python -m pip install --quiet --constraint constraints.txt --editable

.PHONY: site test lint bench tools

site: .venv/.installed
	$(BIN)/qeuler generate
	$(BIN)/qeuler build $(if $(SITE_URL),--site-url '$(SITE_URL)')

test: lint tools
	$(BIN)/qeuler generate --check
	$(BIN)/qeuler verify
	$(BIN)/pytest

lint: .venv/.installed-for-tests
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy

bench: tools
	$(BIN)/python -m benchmarks

tools: .venv/.installed-for-tests
	sh .ci/install-tools $(BIN)/python

$(BIN)/python:
	$(PYTHON) -m venv .venv

.venv/.installed: pyproject.toml constraints.txt | $(BIN)/python
	$(INSTALL) .
	touch $@

.venv/.installed-for-tests: pyproject.toml constraints.txt | $(BIN)/python
	$(INSTALL) '.[test]'
	touch $@ .venv/.installed
