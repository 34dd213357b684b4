"""Figures of dynamometers."""
