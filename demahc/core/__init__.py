"""Variables, formulas, cases, units and tables. Knows no family and no file format."""
