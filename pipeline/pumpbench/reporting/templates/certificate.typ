// Two pages for the customer. What is too long for its page is set smaller, and never runs over.
#import "blocks.typ": *
#show: styled.with(say("certificate"))
#set page(foreground: if report.draft != "" {
  rotate(-50deg, text(size: 90pt, weight: "bold", fill: tones.bad.transparentize(92%), say("draft")))
})
#show heading: set block(above: 1.2em, below: 0.6em)

// Measuring a page costs more than setting it, so pdf.py asks for that only after a failure.
#context assert(counter(page).final().first() <= 2, message: "runs over")
#let on-one-page(body) = if not report.shrinks { body } else { layout(room => {
  let factors = range(60).map(step => calc.pow(0.96, step))
  let at(factor) = block(width: room.width / factor, body)
  let factor = factors.find(factor => measure(at(factor)).height * factor <= room.height)
  block(breakable: false, scale(factor * 100%, origin: top + left, reflow: true, at(factor)))
}) }

#let set-sections(sections) = for section in sections {
  heading(section.title)
  for part in section.blocks {
    if part.kind == "figure" { set-figure(part, 125mm) } else { setters.at(part.kind)(part) }
  }
}

#on-one-page({
  masthead(say("certificate"))
  if report.draft != "" { (setters.remarks)((remarks: ((tone: "bad", place: say("draft"), text: report.draft),))) }
  let half = calc.ceil(report.identity.len() / 2)
  block(inset: (y: 6pt), stroke: (top: 0.8pt + ink, bottom: rule), grid(
    columns: (1fr, 1fr), column-gutter: 8mm,
    ..report.identity.chunks(half).map(rows => (setters.pairs)((rows: rows, has_formulas: false))),
  ))
  set-tiles()
  set-sections(report.sections)
})
#pagebreak()
#on-one-page({
  set-sections(report.overleaf)
  set-signatures()
})
