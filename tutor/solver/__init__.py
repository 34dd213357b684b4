"""From a topic and its givens to numbers (`solve`) and to steps (`writing`)."""
