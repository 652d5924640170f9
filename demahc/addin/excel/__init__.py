"""The Excel add-in: building demahc.xlam from vba/, installing it, checking it, and the Python that it starts."""
