"""Writes design workbooks, and reads back what users saved."""

FORMAT_VERSION = 1
"""Stored in every workbook as `dm_format`."""
