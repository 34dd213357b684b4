"""Dry friction on planes, threads and bearings."""
