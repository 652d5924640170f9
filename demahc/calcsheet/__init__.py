"""Calc sheets: designs and bench runs as a typeset PDF, which can be signed and verified."""

import warnings

# pyHanko imports an algorithm that cryptography is retiring. We never use it, and a user can do nothing about it.
warnings.filterwarnings("ignore", "DSA is deprecated", module="pyhanko")
