// The working report: the full record, on as many pages as it takes.
#import "blocks.typ": *
#show: styled

#masthead(report.identity.map(((label, value)) => [#small(label) #value]).join(h(1.5em)))
#set-tiles()

#for (number, section) in report.sections.enumerate(start: 1) {
  heading(section.title)
  for (index, part) in section.blocks.enumerate(start: 1) {
    let introduces = part.kind == "paragraph" and index == 1 and section.blocks.len() > 1
    // Signatures on a page of their own could be put under any report.
    let is-last = number == report.sections.len() and index == section.blocks.len()
    block(sticky: introduces or is-last, setters.at(part.kind)(part))
  }
}

#set-signatures()
