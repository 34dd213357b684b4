"""Figures of brakes."""
