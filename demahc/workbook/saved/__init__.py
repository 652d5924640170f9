"""Reads back workbooks as users saved them: `book.open_book` gives the cells, and `designs.Designs` their meaning."""
