site_name: plotnine-twotone
theme:
  name: material
  font: false
  palette:
    primary: black
  features:
    - content.code.copy
    - navigation.footer
    - search.highlight
markdown_extensions:
  - pymdownx.highlight
  - pymdownx.superfences
exclude_docs: scripts/
hooks:
  - docs/scripts/notebook_pages.py
validation:
  anchors: warn # which --strict makes an error
nav:
  - Overview: index.md
  - Gallery: gallery.md
  - Lines: strokes.md
  - Points, outlines and intervals: marks.md
  - Labels: labels.md
  - Patterns: patterns.md
  - Images: images.md
  - Scale bars and measurements: lengths.md
  - Colours and palettes: colours.md
  - Checking and repairing: checking.md
  - Light and dark pages: pages.md
  - Checking a whole project: command.md
  - Recipes: recipes.md
  - Notebooks:
      - Quick start: notebooks/quick-start.md
      - The paper's figures: notebooks/gallery.md
      - A micrograph: notebooks/micrograph.md
      - Colours: notebooks/colours.md
  - Porting from R: porting.md
  - How it works: how-it-works.md
  - Measured results: results.md
  - API reference: api.md
  - Contributing: contributing.md
plugins:
  - search
  - mkdocstrings:
      handlers:
        python:
          options:
            docstring_style: numpy
            docstring_options:
              warnings: false
            force_inspection: true # the layers' docstrings are completed on import
            extensions:
              - docs/scripts/signatures.py:Signatures
            merge_init_into_class: true
            separate_signature: true
            docstring_section_style: list
            heading_level: 3
            members: false
            show_bases: false
            show_root_full_path: false
            show_root_heading: true
            show_source: false
