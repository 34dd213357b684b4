"""Worked solutions for Dynamics of Machinery."""

__version__ = "0.1.0"
