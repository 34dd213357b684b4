"""Turning-moment diagrams and flywheels."""
