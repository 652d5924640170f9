"""Pictures, drawn with matplotlib. Nothing on the path of a plain solve() imports this package's modules."""
