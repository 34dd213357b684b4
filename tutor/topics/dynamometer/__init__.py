"""Instruments that measure the torque and power of a shaft."""
