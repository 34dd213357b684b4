#let run(body) = box(body)
#let fit(body) = box(layout(room => {
  let width = measure(body).width
  if width > room.width { scale(room.width / width * 100%, reflow: true, box(width: width, body)) } else { body }
}))
#let answer = box(width: 1fr) + sym.wj + box(inset: (left: 1em), strong[Ans.])
#let marks(body) = box(width: 1fr) + sym.wj + box(inset: (left: 1em))[\[#body\]]
#let hanging(indent, label, body, ..spacing) = block(width: 100%, inset: (left: indent), ..spacing, {
  if label != [] { h(-indent) + box(width: indent, strong(label)) }
  body
})
#let statement(label, body) = hanging(if label == [] { 0pt } else { 2em }, label, body, above: 1.5em, below: 1.3em, sticky: label != [])
#let labelled(label, body) = hanging(5em, label, body, spacing: 0.85em)
#let step(label, body) = hanging(2em, label, body, above: 1.5em, below: 0.9em, sticky: true)
#let together(body, breakable: false) = block(above: 1.5em, width: 100%, breakable: breakable, body)
#let prose(body) = hanging(4em, [], body, spacing: 0.9em)
#let maths(body) = prose(par(hanging-indent: 1.5em, body))
#let shrunk(body) = layout(room => text(calc.min(1, 0.98 * room.width / measure(body).width) * 1em, body))
#let drawing(file, alt, caption) = block(width: 100%, breakable: false, spacing: 1.5em, align(center, {
  image(file, alt: alt)
  text(0.9em, caption)
}))
