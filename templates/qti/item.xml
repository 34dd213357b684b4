{% macro material(html) %}<material><mattext texttype="text/html">{{ html | plain }}</mattext></material>{% endmacro %}
{% macro field(label, entry) %}
    <qtimetadatafield><fieldlabel>{{ label }}</fieldlabel><fieldentry>{{ entry }}</fieldentry></qtimetadatafield>
{% endmacro %}
{% set choices = gap.choices if gap else () %}
<item ident="{{ id }}" title="{{ title }}">
  <itemmetadata><qtimetadata>
{{ field("question_type", "multiple_choice_question" if choices else "numerical_question" if gap else "essay_question") -}}
{{ field("points_possible", points) }}  </qtimetadata></itemmetadata>
  <presentation>
    {{ material(text.html) }}
{% if choices %}
    <response_lid ident="response1" rcardinality="Single"><render_choice>
{% for one in choices %}
      <response_label ident="{{ id }}_{{ loop.index }}">{{ material(one.text | html) }}</response_label>
{% endfor %}
    </render_choice></response_lid>
{% else %}
    <response_str ident="response1" rcardinality="Single">
      <render_fib{% if gap %} fibtype="Decimal"{% endif %}><response_label ident="answer1"/></render_fib>
    </response_str>
{% endif %}
  </presentation>
  <resprocessing>
    <outcomes><decvar maxvalue="100" minvalue="0" varname="SCORE" vartype="Decimal"/></outcomes>
    <respcondition continue="Yes">
      <conditionvar><other/></conditionvar>
      <displayfeedback feedbacktype="Response" linkrefid="general_fb"/>
    </respcondition>
{% for one in choices %}
{% if one.feedback %}
    <respcondition continue="Yes">
      <conditionvar><varequal respident="response1">{{ id }}_{{ loop.index }}</varequal></conditionvar>
      <displayfeedback feedbacktype="Response" linkrefid="{{ id }}_{{ loop.index }}_fb"/>
    </respcondition>
{% endif %}
{% endfor %}
{% for one in choices %}
{% if one.correct %}
    <respcondition continue="No">
      <conditionvar><varequal respident="response1">{{ id }}_{{ loop.index }}</varequal></conditionvar>
      <setvar action="Set" varname="SCORE">100</setvar>
    </respcondition>
{% endif %}
{% endfor %}
{# Canvas counts every range as right, so no mistake's range is listed. #}
{% for one in (gap.rights if gap else ()) %}
    <respcondition continue="No">
      <conditionvar>
        <vargte respident="response1">{{ one.ends[0] }}</vargte>
        <varlte respident="response1">{{ one.ends[1] }}</varlte>
      </conditionvar>
      <setvar action="Set" varname="SCORE">100</setvar>
    </respcondition>
{% endfor %}
  </resprocessing>
  <itemfeedback ident="general_fb"><flow_mat>{{ material(solution.html) }}</flow_mat></itemfeedback>
{% for one in choices %}
{% if one.feedback %}
  <itemfeedback ident="{{ id }}_{{ loop.index }}_fb"><flow_mat>{{ material(one.feedback | html) }}</flow_mat></itemfeedback>
{% endif %}
{% endfor %}
</item>
