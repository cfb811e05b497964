"""`python -m plotnine_twotone`, which is the same as the command `plotnine-twotone`."""

import sys

from .command.main import main

if __name__ == "__main__":
    sys.exit(main())
