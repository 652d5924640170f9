"""The buttons of the live bench. A recorder of its own reads the port; a sheet only follows the run that it writes."""
