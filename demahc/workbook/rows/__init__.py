"""The parts of a design sheet that only a case with tables has. docs/workbooks.md describes them."""
