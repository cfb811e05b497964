"""Write a page's code as a script that shows each of its figures.

python docs/scripts/as_script.py PAGE SCRIPT
"""

import sys
from pathlib import Path

from pictures import examples

page, script = map(Path, sys.argv[1:])
blocks = []
for example in examples(page):
    blocks.append(example.code)
    if example.result and "# twotone: skip" not in example.code:
        blocks.append(f"{example.result}.show()\n")
script.parent.mkdir(exist_ok=True)
script.write_text("\n".join(blocks), encoding="utf-8")
