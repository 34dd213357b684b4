{% macro html(tag, passage) %}
  <{{ tag }} format="html">
    <text>{{ passage.html | plain }}</text>
{% for name, image in passage.images.items() %}
    <file name="{{ name }}" path="/" encoding="base64">{{ image | base64 }}</file>
{% endfor %}
  </{{ tag }}>
{% endmacro %}
{% macro answer(fraction, text, feedback, tolerance="") %}
  <answer fraction="{{ fraction }}" format="{{ 'moodle_auto_format' if tolerance else 'html' }}">
    <text>{{ text }}</text>
{% if tolerance %}
    <tolerance>{{ tolerance }}</tolerance>
{% endif %}
    <feedback format="html"><text>{{ feedback | html }}</text></feedback>
  </answer>
{% endmacro %}
<question type="{{ kind }}">
  <name><text>{{ name }}</text></name>
{{ html("questiontext", text) -}}
{{ html("generalfeedback", solution) -}}
{% if kind != "cloze" %}
  <defaultgrade>{{ marks }}</defaultgrade>
{% endif %}
{% if kind == "numerical" %}
{% for one in gap.rights %}{{ answer(100, one.texts[0], "", one.texts[1]) -}}{% endfor %}
{% for one in gap.wrongs %}{{ answer(0, one.texts[0], one.feedback, one.texts[1]) -}}{% endfor %}
{{ answer(0, "*", "No usual mistake gives this number. Compare your working with the solution.", "0") -}}
{{ "  " | safe }}<unitgradingtype>0</unitgradingtype>
  <showunits>3</showunits>
{% elif kind == "multichoice" %}
  <single>true</single>
  <shuffleanswers>false</shuffleanswers>
  <answernumbering>ABCD</answernumbering>
{% for one in gap.choices %}{{ answer(100 * one.correct, one.text | html, one.feedback) -}}{% endfor %}
{% elif kind == "essay" %}
  <responseformat>editor</responseformat>
  <responserequired>1</responserequired>
  <responsefieldlines>15</responsefieldlines>
  <attachments>0</attachments>
{{ html("graderinfo", solution) -}}
{% endif %}
{% if tags %}
  <tags>{% for tag in tags %}<tag><text>{{ tag }}</text></tag>{% endfor %}</tags>
{% endif %}
</question>
