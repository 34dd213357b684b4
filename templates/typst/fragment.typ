{% include "definitions.typ" %}

{{ body }}
