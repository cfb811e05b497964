# Each target sets up what it needs in a virtual environment.
PYTHON ?= python3
VENV ?= .venv
PLOTNINE ?= plotnine<0.16
BIN := $(VENV)/bin
PIP := $(BIN)/python -m pip install -q $(PIP_FLAGS)
IMAGE_TESTS := tests/imaging tests/geoms/test_annotation_image.py
NEXT := VENV=.venv-next 'PLOTNINE=plotnine>=0.16.0a15'
ORDINARY := ORDINARY_PLOTS=200 $(MAKE) test-all ONLY=tests/checks/repair/test_ordinary_plots.py

.PHONY: demo test test-all test-rest test-next test-lowest test-codecs lint docs figures images stub notebooks evaluate benchmark sweep sheets dist

demo: $(VENV)/base
	@$(BIN)/python docs/scripts/demo.py build/demo.png

test: $(VENV)/extra-test
	$(BIN)/python -m pytest -q -n auto --dist worksteal

test-all: $(VENV)/extra-test
	$(BIN)/python -m pytest -q -n auto --dist worksteal --exhaustive $(ONLY)

test-rest: $(VENV)/extra-test
	$(BIN)/python -m pytest -q -n auto --dist worksteal --rest

test-next:
	$(MAKE) test $(NEXT)

# pip is held to the lower bounds of the dependencies in pyproject.toml. Later releases
# of pyarrow need NumPy 2, but do not tell pip.
test-lowest:
	@mkdir -p build
	sed -n '/^dependencies/,/^]/s/^ *"\(.*\)>=\(.*\)",/\1==\2/p' pyproject.toml > build/lowest.txt
	echo 'pyarrow<19' >> build/lowest.txt
	$(MAKE) test VENV=.venv-lowest 'PIP_FLAGS=-c build/lowest.txt'

# imagecodecs stays out of the environment, so that `make test` runs without it.
test-codecs: $(VENV)/extra-test
	$(PIP) --no-deps --upgrade --target $(VENV)/codecs imagecodecs
	PYTHONPATH=$(VENV)/codecs $(BIN)/python -c 'import imagecodecs'
	PYTHONPATH=$(VENV)/codecs $(BIN)/python -m pytest -q -n auto --dist worksteal $(IMAGE_TESTS)

lint: $(VENV)/extra-lint
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy

docs: $(VENV)/extra-docs
	$(BIN)/mkdocs build --strict

figures: $(VENV)/extra-test
	$(BIN)/python docs/scripts/as_script.py docs/gallery.md build/gallery.py
	$(BIN)/plotnine-twotone check notebooks build/gallery.py --html build/figures.html

images: $(VENV)/extra-test
	$(BIN)/python docs/scripts/pictures.py $(ONLY)
	$(if $(ONLY),,$(MAKE) images ONLY=geom_contour_dual $(NEXT))

stub: $(VENV)/base
	$(BIN)/python docs/scripts/stub.py

notebooks: $(VENV)/extra-test
	$(BIN)/jupyter-execute --inplace notebooks/*.ipynb

evaluate: $(VENV)/base
	$(BIN)/python benchmarks/evaluate.py

benchmark: $(VENV)/extra-benchmark
	$(BIN)/python benchmarks/speed.py $(if $(ONLY),--only '$(ONLY)')
	$(if $(ONLY),,$(BIN)/python -m benchmarks.repel)
	$(if $(ONLY),,$(MAKE) sweep)

sweep: $(VENV)/extra-benchmark
	$(BIN)/python -m benchmarks.sweep '$(ONLY)'

sheets: $(VENV)/extra-test
	$(BIN)/python -m benchmarks.repair.sheets $(ONLY)
	$(if $(ONLY),,$(ORDINARY))
	$(if $(ONLY),,$(ORDINARY) $(NEXT))

dist: $(VENV)/extra-dist
	$(BIN)/python -m build

$(VENV)/base: pyproject.toml
	$(PYTHON) -m venv $(VENV)
	$(PIP) -e . '$(PLOTNINE)'
	@touch $@

$(VENV)/extra-%: $(VENV)/base
	$(PIP) -e '.[$*]' '$(PLOTNINE)'
	@touch $@
