PYTHON ?= python3
BIN := $(CURDIR)/.venv/bin
export PATH := $(BIN):$(PATH)

.PHONY: run serve test lint constraints

run: .venv/for-running
	"$(BIN)/dvc" repro

serve: .venv/for-running
	"$(BIN)/pumpbench" serve

test: .venv/for-testing
	"$(BIN)/python" -m pytest -n auto --dist loadgroup

lint: .venv/for-testing
	"$(BIN)/ruff" check .
	"$(BIN)/ruff" format --check .
	"$(BIN)/mypy"
	"$(BIN)/lint-imports" --no-cache

constraints:
	$(PYTHON) -m venv --clear .venv
	"$(BIN)/python" -m pip install -e ".[test]"
	echo '# The versions that the tests pass with. Renew with `make constraints`.' > constraints.txt
	"$(BIN)/python" -m pip freeze --exclude-editable >> constraints.txt

.venv/for-running: pyproject.toml constraints.txt
	$(PYTHON) -m venv .venv
	"$(BIN)/python" -m pip install --quiet -c constraints.txt -e .
	touch $@

.venv/for-testing: .venv/for-running
	"$(BIN)/python" -m pip install --quiet -c constraints.txt -e ".[test]"
	touch $@
