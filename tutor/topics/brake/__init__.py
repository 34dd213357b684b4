"""Drum brakes, and the braking of a vehicle."""
