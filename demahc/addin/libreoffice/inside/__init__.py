"""The code that is copied into the extension, and runs in LibreOffice's own Python.

It may import only the standard library, `uno` and, by relative imports, itself. That Python may be older than ours.
"""
