import json

from plotnine_twotone.command.files import files_in


def test_a_folder_gives_the_user_s_files_that_import_plotnine(tmp_path):
    notebook = {"cells": [{"source": "x = 1\nimport plotnine as p9"}]}
    wanted = {
        "a.py": "from plotnine import *",
        "b.ipynb": json.dumps(notebook),
        "by_a.py": "from a import chart",
        "by_run.ipynb": json.dumps({"cells": [{"source": ["%run by_a.py\n"]}]}),
        "sub/c.py": "import numpy as np, plotnine",
        "sub/d.py": "import plotnine_twotone",
    }
    others = {
        "helpers.py": "import os  # nothing to do with plotnine",
        "notes.txt": "import plotnine",
        ".hidden.py": "import plotnine",
        ".ipynb_checkpoints/b.ipynb": "import plotnine",
        "env/pyvenv.cfg": "",
        "env/lib/e.py": "import plotnine",
        "conda/conda-meta/history": "",
        "conda/f.py": "import plotnine",
        "lib/site-packages/g.py": "import plotnine",
    }
    for name, text in (wanted | others).items():
        (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
        (tmp_path / name).write_text(text)

    assert files_in([tmp_path]) == [tmp_path / name for name in wanted]
    named = [tmp_path / "helpers.py", tmp_path / "sub" / ".." / "a.py"]
    assert files_in([*named, tmp_path])[:3] == [*named, tmp_path / "b.ipynb"]
