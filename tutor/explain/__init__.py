"""Explains a right answer, finds the mistake behind a wrong one, and checks a student's working."""
