{% import "macros.typ" as show %}
{% if document.title %}
{{ show.heading(document.title) -}}
{% endif %}
{{ show.problem(document) -}}
