"""Reads users' tables as they were saved or typed: `files.read_cells` gives the cells, and `columns` their meaning."""
