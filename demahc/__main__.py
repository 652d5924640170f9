"""`python -m demahc` is the `demahc` command."""

from demahc.cli import main

raise SystemExit(main())
