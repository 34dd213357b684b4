"""The vocabulary of topics and of worked steps."""
