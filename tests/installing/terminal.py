"""Runs in an installed environment. Each line of input is a command's words as JSON; one process runs them all.

What a command prints goes to the real standard output. A last line gives its exit code, and where demahc came from.
"""

import json
import os
import sys

from demahc.cli import main

os.dup2(1, 2)
for line in sys.stdin:
    code = main(json.loads(line))
    sources = [module.__file__ for name, module in sys.modules.items() if name.partition(".")[0] == "demahc"]
    print("\0" + json.dumps({"code": code, "package": os.path.commonpath(sources)}), flush=True)
