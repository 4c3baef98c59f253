// Two pages for the customer. What is too long for its page is set smaller, and never runs over.
// Once it is issued, the second page runs on for as long as its points do.
#import "blocks.typ": *
#show: styled
#let is-issued = report.archive != none
#set page(foreground: if report.draft != "" {
  rotate(-50deg, text(size: 90pt, weight: "bold", fill: tones.bad.transparentize(92%), say("draft")))
})
#show heading: set block(above: 1.2em, below: 0.6em)

// Measuring a page costs more than setting it, so pdf.py asks for that only after a failure.
#context assert(is-issued or counter(page).final().first() <= 2, message: "runs over")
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
  masthead(standing: strong(text(fill: if is-issued { ink } else { tones.caution }, report.standing)))
  (setters.remarks)((remarks: report.notices))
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
#context assert(counter(page).get().first() == 2, message: "runs over")
#if not is-issued { on-one-page({ set-sections(report.overleaf); set-signatures() }) } else {
  set-sections(report.overleaf.slice(0, -1))
  // Signatures on a page of their own could be put under any certificate.
  block(sticky: true, above: 1.2em, set-sections(report.overleaf.slice(-1)))
  block(breakable: false, above: 1.8em, { set-signatures(); v(2mm); align(center, strong(say("end", number: report.standing))) })
  for (index, (name, kind)) in report.archive.enumerate() {
    let content = read("attached-" + str(index), encoding: none)
    pdf.attach(name, content, relationship: "source", mime-type: kind, description: name)
  }
}
