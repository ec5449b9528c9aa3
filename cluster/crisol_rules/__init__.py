"""Galaxy looks for job rules in the modules of this package."""
