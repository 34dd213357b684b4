"""Balancing of rotating and reciprocating masses."""
