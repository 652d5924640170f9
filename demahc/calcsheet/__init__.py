"""Calc sheets: designs and bench runs as a typeset PDF, which can be signed and verified."""
