{% import "macros.typ" as show %}
{% if heading %}
{{ show.new_page() if is_key -}}
{{ show.heading(heading) }}
{% endif %}
{% for item in items %}
{{ show.heading("Variant %d" % item.number, 2) -}}
{% if asked and item.document.statement %}
{{ show.statement(item.document.statement, "", item.document.marks) }}
{% endif %}
{% for part in item.parts %}
{% if asked %}
{{ show.part(part.question._replace(figures=()) if worked else part.question) -}}
{% for ask in part.asks if ask.choices %}
#block(breakable: false, spacing: 1.5em)[
{{ show.statement("The %s:" % ask.meaning) -}}
{% for choice in ask.choices %}
{{ show.labelled(letters[loop.index0], choice.text) -}}
{% endfor %}
]
{% endfor %}
{% elif part.question.letter %}
{{ show.statement("Solution", "(%s)" % part.question.letter, part.question.marks) -}}
{% endif %}
{% if worked %}
{{ show.part(part.solution) }}
{% for ask in part.asks if ask.choices %}
{{ show.statement("Key for the %s: %s." % (ask.meaning, letters[ask.key])) -}}
{% for choice in ask.choices %}
{{ show.labelled(letters[loop.index0], choice.feedback) if choice.mistake -}}
{% endfor %}

{% endfor %}
{% endif %}
{% endfor %}
{% endfor %}
