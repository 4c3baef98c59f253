// What the report and the certificate share, for the description that pdf.py passes in.
// Its strings are shown, never evaluated.
#let report = json(bytes(sys.inputs.report))
#let ink = rgb("#1c2430")
#let grey = rgb("#566170")
#let rule = 0.4pt + rgb("#d9dee5")
#let tones = (good: rgb("#1b6e3c"), caution: rgb("#8a5a00"), bad: rgb("#b3261e"), plain: ink)
#let tint(tone) = rgb((good: "#eef7f1", caution: "#fff7e6", bad: "#fdf0ef", plain: "#f3f5f8").at(tone))
#let characters(words) = words.codepoints().len()
#let broken(word) = word.text.clusters().chunks(8).map(part => box(part.join())).join()
#let small(body) = text(size: 7.5pt, fill: grey, body)

#let say(key, ..parts) = parts.named().pairs().fold(
  report.wording.at(key), (words, (name, part)) => words.replace("{" + name + "}", str(part)),
)

#let styled(body) = {
  set document(title: report.title + " · " + report.kind, date: if report.archive != none { auto })
  set text(font: "DejaVu Sans", size: 8.5pt, fill: ink, ligatures: false, lang: report.language)
  set page(paper: "a4", margin: (x: 18mm, top: 14mm, bottom: 18mm), footer: context small(grid(
    columns: (1fr, auto), gutter: 1em,
    [#report.identity.first().last() · #report.footer],
    say("number", page: counter(page).get().first(), pages: counter(page).final().first()),
  )))
  show heading: set block(above: 1.4em, below: 0.7em)
  show heading: it => block(sticky: true, width: 100%, inset: (bottom: 4pt), stroke: (bottom: rule),
    text(size: 11pt, it.body))
  // A long name has nowhere to break, and would run over its neighbour.
  show regex("\\S{36,}"): broken
  show regex(report.unbroken): box
  body
}

#let with-formulas(part, body) = if not part.has_formulas { body } else {
  show regex("_[\\p{L}\\d]+"): it => sub(typographic: false, size: 0.75em, it.text.slice(1))
  show regex("\\^[\\d.,]*\\d"): it => super(typographic: false, size: 0.75em, it.text.slice(1))
  body
}

#let set-figure(part, width) = block(breakable: false, width: 100%, {
  align(center, image(bytes(part.svg), format: "svg", width: width, alt: part.caption))
  block(above: 0.5em, small(part.caption))
})

#let worded(words) = {
  let parts = words.split("`")
  if calc.even(parts.len()) { return words }
  for (index, part) in parts.enumerate() {
    if calc.odd(index) { text(font: "DejaVu Sans Mono", size: 0.95em, part) } else { part }
  }
}

#let setters = (
  paragraph: part => par(worded(part.text)),
  listing: part => block(width: 100%, fill: tint("plain"), inset: 6pt, {
    show raw: set text(font: "DejaVu Sans Mono", size: 8pt)
    raw(part.text.trim(), block: true)
  }),
  pairs: part => block(breakable: false, grid(
    columns: (auto, 1fr), column-gutter: 1.5em, row-gutter: 0.7em,
    ..part.rows.map(((label, value)) => (text(fill: grey, label), with-formulas(part, value))).flatten(),
  )),
  remarks: part => for remark in part.remarks {
    let is-note = remark.tone == "plain"
    block(
      width: 100%, spacing: 0.6em, breakable: false, inset: (x: 6pt, y: if is-note { 2pt } else { 5pt }),
      fill: if not is-note { tint(remark.tone) },
      stroke: (left: if is-note { rule.paint + 2pt } else { tones.at(remark.tone) + 2pt }),
      { if remark.place != "" { strong(remark.place + ": ") }; worded(remark.text) },
    )
  },
  figure: part => set-figure(part, 86%),
  table: part => block(breakable: part.rows.len() > 12 or part.rows.flatten().join("").len() > 1500, {
    set text(size: 7.5pt)
    let lengths = part.header.enumerate().map(((x, header)) => calc.max(
      ..header.split("\n").map(characters), ..part.rows.map(row => characters(row.at(x))),
    ))
    // Long texts wrap and share what the short columns leave. Without any, all columns share.
    let has-long = lengths.any(length => length > 40)
    let widths = lengths.map(length => if has-long and length <= 40 { auto } else { (calc.min(length, 64) + 3) * 1fr })
    // Where even the short ones overfill the line, each gets its longest word, and they share the rest.
    let line = 108
    let is-crowded = part.text_columns.len() > 1 and lengths.map(length => calc.min(length, 40) + 2).sum() > line
    show regex(if is-crowded { "\\S{21,}" } else { "\\S{36,}" }): broken
    if is-crowded {
      let longest(words) = calc.min(20, calc.max(0, ..words.split().map(characters)))
      let least = part.header.enumerate().map(((x, header)) => 2.5 + calc.max(1.15 * longest(header),
        ..part.rows.map(row => calc.max(longest(row.at(x)), calc.min(characters(row.at(x)), 12))),
      ))
      let more = lengths.zip(least).map(((length, own)) => calc.max(calc.min(length, 64) + 2 - own, 0.1))
      let spare = calc.max(line - least.sum(), 0) / more.sum()
      widths = least.zip(more).map(((own, wanted)) => (own + spare * wanted) * 1fr)
    }
    table(
      columns: widths,
      inset: (x: 4pt, y: 2.4pt),
      align: (x, _) => if x in part.text_columns { left } else { right },
      stroke: (_, y) => (bottom: if y == 0 { 0.6pt + ink } else { rule }),
      fill: (_, y) => if y - 1 in part.marked_rows { tint("caution") },
      table.header(..part.header.map(strong)),
      ..part.rows.flatten().map(cell => with-formulas(part, cell)),
    )
    if part.caption != "" { block(above: 0.7em, small(with-formulas(part, part.caption))) }
  }),
)

#let masthead(standing: none, ..below) = grid(
  columns: (1fr, auto), gutter: 1em,
  {
    text(fill: grey, if report.lab != "" { report.lab + " · " } + report.kind)
    if standing != none { h(1em); standing }
    block(spacing: 0.9em, text(size: 17pt, weight: "bold", report.title))
    below.pos().join()
  },
  if report.logo != () { image(bytes(report.logo), width: 40mm, height: 15mm, fit: "contain", alt: say("logo")) },
)

#let set-tiles() = grid(
  columns: report.tiles.map(_ => 1fr), column-gutter: 6pt, inset: 6pt,
  ..report.tiles.map(tile => grid.cell(fill: tint(tile.tone), stroke: (top: 2pt + tones.at(tile.tone)), {
    text(size: 7.5pt, tile.label)
    block(spacing: 0.7em, text(size: 12pt, weight: "bold", fill: tones.at(tile.tone), tile.value))
    text(size: 7.5pt, tile.detail)
  })),
)

#let set-signatures() = if report.signatures != () {
  block(breakable: false, above: 1.8em, {
    heading(say("signatures", test: report.identity.first().last()))
    v(11mm)
    grid(
      columns: report.signatures.map(_ => 1fr), column-gutter: 8mm, inset: (top: 4pt), stroke: (top: 0.6pt + ink),
      ..report.signatures.map(role => [#role \ #small(say("sign-here"))]),
    )
  })
}
