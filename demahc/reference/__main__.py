"""Writes the generated pages and their sketches into the docs folder."""

import argparse
from pathlib import Path

from demahc.core.errors import InputError
from demahc.reference.site import write

parser = argparse.ArgumentParser(prog="python -m demahc.reference", description=__doc__)
parser.add_argument("folder", type=Path)
try:
    write(parser.parse_args().folder)
except InputError as error:
    parser.error(str(error))
