"""Gyroscopic couples and their effects."""
