"""A machine-design calculator that lives in a spreadsheet."""
