PYTHON ?= python3
BIN := $(CURDIR)/.venv/bin
export PATH := $(BIN):$(PATH)
# Compiling every module ahead would take as long again, and most are never imported.
# Those that are must be kept compiled, or every start pays again.
unexport PYTHONDONTWRITEBYTECODE
INSTALL = "$(BIN)/python" -m pip install --quiet --no-compile -c constraints.txt

.PHONY: run serve test lint docs constraints

run: .venv/for-running
	@"$(BIN)/pumpbench" run

serve: .venv/for-running
	@"$(BIN)/pumpbench" serve

test: .venv/for-testing
	"$(BIN)/python" -m pytest -n auto --dist loadgroup

lint: .venv/for-testing
	"$(BIN)/ruff" check .
	"$(BIN)/ruff" format --check .
	"$(BIN)/mypy"
	"$(BIN)/lint-imports" --no-cache

docs: .venv/for-running
	"$(BIN)/python" docs/tables.py

constraints:
	$(PYTHON) -m venv --clear .venv
	"$(BIN)/python" -m pip install -e ".[test]"
	echo '# The versions that the tests pass with. Renew with `make constraints`.' > constraints.txt
	"$(BIN)/python" -m pip freeze --exclude-editable >> constraints.txt

.venv/for-running: pyproject.toml constraints.txt
	@echo "Installing pumpbench and its libraries into .venv. This is done once, and takes a minute or so."
	@$(PYTHON) -m venv .venv
	@$(INSTALL) -e .
	@touch $@
	@echo "Installed."

.venv/for-testing: .venv/for-running
	@echo "Installing the tools for testing."
	@$(INSTALL) -e ".[test]"
	@touch $@
