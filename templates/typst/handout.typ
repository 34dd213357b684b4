{% import "macros.typ" as show %}
{% if title %}
{{ show.heading(title) }}
{% endif %}
{% for item in items %}
{{ show.heading(item.document.title and "Problem %d. %s" % (item.number, item.document.title) or "Problem %d" % item.number, 2) -}}
{% if item.document.statement %}
{# A statement stays with its first part. #}
#block(width: 100%, above: 1.5em, below: 1.3em, sticky: {{ ("true" if item.parts[0].question.letter else "false") | safe }})[
{{ show.statement(item.document.statement, "", item.document.marks) }}
]
{% endif %}
{% for part in item.parts %}
{{ show.part(part.question._replace(figures=()) if solutions == "inline" else part.question) -}}
{% if solutions == "inline" %}
{% if not part.question.letter %}
{{ show.heading("Solution", 3) -}}
{% endif %}
{{ show.part(part.solution) }}
{% endif %}
{% endfor %}
{% endfor %}
{% if solutions == "end" %}
{{ show.new_page() -}}
{{ show.heading("Solutions") }}
{% for item in items %}
{{ show.heading(item.document.title and "Solution %d. %s" % (item.number, item.document.title) or "Solution %d" % item.number, 2) -}}
{% for part in item.parts %}
{% if part.question.letter %}
{{ show.part(part.question._replace(figures=())) -}}
{% endif %}
{{ show.part(part.solution) }}
{% endfor %}
{% endfor %}
{% endif %}
