"""ANSYS's APDL input and archive (.cdb) files."""
