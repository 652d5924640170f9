"""Describes the cases from their declarations: phrases for the command line, and the reference pages."""
