"""Motion and forces in mechanisms."""
