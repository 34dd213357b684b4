{% include "explanation.typ" %}
