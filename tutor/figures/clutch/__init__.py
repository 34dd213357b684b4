"""Figures of clutches."""
