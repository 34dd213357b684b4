{% import "macros.typ" as show %}
{% if title %}
{{ show.heading(title) -}}
{% endif %}
{% for kind, body, label in notes %}
{% if kind == "heading" %}
{{ show.heading(body, 2) -}}
{% elif kind == "paragraph" %}
{{ show.statement(body, label) -}}
{% elif kind == "labelled" %}
{{ show.labelled(label, body) -}}
{% elif kind == "content" %}
{{ show.content(body) -}}
{% elif kind == "step" %}
{{ show.step(body, label) -}}
{% else %}
{{ show.working(body.working, body.figures, why=true) -}}
{% endif %}
{% endfor %}
