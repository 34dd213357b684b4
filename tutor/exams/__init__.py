"""From one problem to many: variants, papers, marking and exports."""
