#set document(title: {{ title | string_literal }}, date: none)
#set text(font: "New Computer Modern", size: 11pt, lang: "en")
#set page(paper: "a4", margin: 22mm, footer: context text(0.9em)[
  {{ footer }} #h(1fr) Page #counter(page).display() of #counter(page).final().first()
])
#show "·": set text(font: "Libertinus Serif")
#show heading: set block(above: 1.6em, below: 1em)
#show math.equation: set text(top-edge: "bounds", bottom-edge: "bounds")
{% include "definitions.typ" %}

{% include "letterhead.typ" %}
{{ body }}
