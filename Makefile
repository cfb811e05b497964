# Each target sets up what it needs in a virtual environment.
PYTHON ?= python3
VENV ?= .venv
PLOTNINE ?= plotnine<0.16
BIN := $(VENV)/bin
NEXT := VENV=.venv-next 'PLOTNINE=plotnine>=0.16.0a15'

.PHONY: demo test test-next lint docs images stub notebooks evaluate benchmark dist

demo: $(VENV)/base
	@$(BIN)/python docs/scripts/demo.py build/demo.png

test: $(VENV)/extra-test
	$(BIN)/python -m pytest -q -n auto

test-next:
	$(MAKE) test $(NEXT)

lint: $(VENV)/extra-lint
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy

docs: $(VENV)/extra-docs
	$(BIN)/mkdocs build --strict

images: $(VENV)/extra-test
	$(BIN)/python docs/scripts/pictures.py $(ONLY)
	$(if $(ONLY),,$(MAKE) images ONLY=geom_contour_dual $(NEXT))

stub: $(VENV)/base
	$(BIN)/python docs/scripts/stub.py

notebooks: $(VENV)/extra-test
	$(BIN)/jupyter-execute --inplace --NotebookClient.record_timing=False notebooks/*.ipynb

evaluate: $(VENV)/base
	$(BIN)/python benchmarks/evaluate.py

benchmark: $(VENV)/extra-benchmark
	$(BIN)/python benchmarks/speed.py $(if $(ONLY),--only '$(ONLY)')
	$(if $(ONLY),,$(BIN)/python benchmarks/repel.py)

dist: $(VENV)/extra-dist
	$(BIN)/python -m build

$(VENV)/base: pyproject.toml
	$(PYTHON) -m venv $(VENV)
	$(BIN)/python -m pip install -q -e . '$(PLOTNINE)'
	@touch $@

$(VENV)/extra-%: $(VENV)/base
	$(BIN)/python -m pip install -q -e '.[$*]' '$(PLOTNINE)'
	@touch $@
