{# The papers' own pages, and a blank one wherever the next paper would start on the back of a sheet. #}
#set document(title: "All papers", date: none)
#set page(width: auto, height: auto, margin: 0pt)
{% for count in counts %}
{% set file = (loop.index0 ~ ".pdf") | safe %}
#for number in range({{ count | safe }}) { page(image("{{ file }}", page: number + 1)) }
{% if count is odd %}
#page(hide(image("{{ file }}")))
{% endif %}
{% endfor %}
