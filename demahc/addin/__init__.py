"""The DM_ spreadsheet functions. Only `udfs` knows xlwings; the rest serves any spreadsheet program."""
