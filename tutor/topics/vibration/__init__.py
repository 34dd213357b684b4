"""Free, damped and forced vibrations, whirling and torsional vibrations."""
