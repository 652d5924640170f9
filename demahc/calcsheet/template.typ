// Lays out the blocks of blocks.py. Only the equations that notation.py writes are evaluated; texts in them are quoted.

#let data = json(bytes(sys.inputs.document))
#let width = data.text-width * 1pt

#let (ink, grey, navy, mist, rule) = ("1F2933", "5B6673", "1F3A5F", "E4EBF3", "C9D1DB").map(rgb)
#let tones = (
  PASS: ("1E7B45", "E2F3E8"),
  FAIL: ("B3261E", "FBE0DD"),
  INVALID: ("B3261E", "FBE0DD"),
  INCOMPLETE: ("A85400", "FFEBD1"),
  SIMULATED: ("6B3FA0", "E9DEF7"),
  warning: ("A85400", "FFEBD1"),
  override: ("6B3FA0", "E9DEF7"),
  link: ("0B57D0", "E0EAFB"),
)
#let tone(name) = tones.at(name, default: ("5B6673", "EDF0F4")).map(rgb)
#let inks = ("1A5FB4", "C62828", "1E7B45", "A85400", "6B3FA0", "00838F", "5B6673").map(rgb)
#let hairline = 0.4pt + rule
#let small = text.with(size: 8.5pt, fill: grey)
#let mono = text.with(font: "DejaVu Sans Mono")

#set document(title: data.title, author: if data.author == "" { () } else { data.author })
#set text(font: ("Libertinus Serif", "DejaVu Sans"), size: 10pt, fill: ink, lang: data.language)
#set par(leading: 0.5em, spacing: 0.6em)
#set block(spacing: 5pt)
#set math.cases(gap: 0.45em)
#show math.equation: set text(font: ("New Computer Modern Math", "Libertinus Serif", "DejaVu Sans"), size: 0.95em)
#show math.equation.where(block: true): set align(left)
#show math.equation.where(block: true): set par(leading: 0.7em)
#show math.equation.where(block: true): set block(breakable: true)
#show heading: set text(fill: navy)
#show heading.where(level: 1): set text(size: 18pt)
#show heading.where(level: 2): it => block(
  above: 15pt, below: 6pt, width: 100%, sticky: true, inset: (bottom: 4pt), stroke: (bottom: 0.9pt + navy),
  text(size: 12.5pt, it.body),
)
#show heading.where(level: 3): it => block(above: 10pt, below: 4pt, sticky: true, text(size: 10.5pt, it.body))
#show heading.where(level: 4): it => block(above: 8pt, sticky: true, text(size: 9.5pt, it.body))

#let in-math = (
  answer: it => box(fill: mist, inset: (x: 3pt), outset: (y: 3pt), radius: 1.5pt, text(
    font: ("Libertinus Serif", "DejaVu Sans"), size: 10.5pt, weight: "bold", fill: navy, it,
  )),
  unused: text.with(fill: rgb("8A94A0")),
  words: text.with(font: ("Libertinus Serif", "DejaVu Sans"), size: 1.03em),
  short: it => math.stretch(symbol(it), size: 1.2em),
  tall: it => math.stretch(symbol(it), size: 2.4em),
)
#let maths(code) = eval(code, mode: "math", scope: in-math).body

// Line breaks rest on estimated widths. This is what keeps an equation on the page.
#let fitted(body, room) = context {
  let wanted = measure(body).width
  if wanted <= room { body } else { scale(room / wanted * 100%, reflow: true, box(width: wanted, body)) }
}

// For a narrow cell: a word that is wider than the cell may break anywhere.
#let squeezed(body) = layout(cell => {
  show regex("[^\s\u{200b}]{5,}"): word => context {
    if measure(word).width > cell.width { word.text.clusters().join("\u{200b}") } else { word }
  }
  body
})

#let tag(it) = {
  let (strong, pale) = tone(it.tone)
  let loud = upper(it.tone) == it.tone
  box(fill: if loud { strong } else { pale }, inset: (x: 3pt), outset: (y: 2.2pt), radius: 2pt, text(
    size: 8pt, weight: if loud { "bold" } else { "regular" }, fill: if loud { white } else { strong }, it.text,
  ))
}

#let rich(it) = {
  if type(it) == str { return it }
  if type(it) == array { return it.map(rich).join() }
  let kind = it.is
  if kind == "inline" {
    box(math.equation(maths(it.code)))
  } else if kind == "equation" {
    let body = math.equation(block: true, maths(it.code))
    if it.room == none { body } else { block(fitted(body, it.room * 9.5pt)) }
  } else if kind == "tag" {
    tag(it)
  } else if kind == "note" {
    block(small(rich(it.body)))
  } else if kind == "advice" {
    block(text(size: 9pt, fill: tone("FAIL").first(), it.body))
  } else if kind == "subscript" {
    sub(it.text)
  } else if kind == "page-of" {
    context link(label("sheet" + str(it.sheet)), str(locate(label("sheet" + str(it.sheet))).page()))
  }
}

#let step(it) = {
  let tall = it.body.at("tall", default: false)
  block(breakable: tall, spacing: 0pt, inset: (y: 6pt), stroke: (bottom: hairline), grid(
    columns: (17pt, 108pt, 1fr),
    align: if tall { top } else { horizon },
    small(str(it.number)),
    pad(right: 8pt, text(size: 9.5pt, it.label)),
    {
      rich(it.body)
      for note in it.notes { block(above: 6.5pt, small(rich(note))) }
    },
  ))
}

#let listing(it) = {
  let count = it.widths.len()
  let cells(row) = if type(row) == str {
    let title = text(weight: "bold", fill: navy, row)
    table.header(level: 2, repeat: false, table.cell(colspan: count, align: left, title))
  } else { row.map(rich) }
  let title(cell) = text(size: 8.5pt, weight: "bold", fill: navy, if count > 6 and type(cell) == str {
    squeezed(cell)
  } else { rich(cell) })
  set text(size: if count > 6 { 8.5pt } else { 9.5pt })
  set table.cell(breakable: false) if it.whole-rows
  table(
    // A few columns of numbers are easier to read close together.
    columns: it.widths.map(share => share * if count < 5 and "l" not in it.align { 105pt } else { 1fr }),
    align: it.align.map(side => (l: left, c: center, r: right).at(side) + horizon),
    inset: (x: 4pt, y: it.padding * 1pt),
    stroke: (_, _) => (bottom: hairline),
    fill: (_, y) => if y == 0 and it.header != () { mist },
    ..if it.header != () { (table.header(..it.header.map(title)),) },
    ..it.rows.map(cells).flatten(),
  )
}

#let verdict(it) = {
  let (strong, pale) = tone(it.tone)
  block(above: 9pt, below: 0pt, grid(
    columns: (auto, 1fr),
    fill: (strong, pale),
    align: horizon,
    inset: (x: 10pt, y: 7pt),
    text(size: 14pt, weight: "bold", fill: white, it.word),
    {
      set text(size: 9.5pt)
      it.reason
      if it.warnings != () { block(text(fill: tone("warning").first(), it.warnings.join(" "))) }
    },
  ))
  let count = it.highlights.len()
  if count > 0 {
    block(above: 0pt, grid(
      columns: (1fr,) * calc.ceil(count / calc.ceil(count / 4)),
      stroke: hairline,
      inset: 5pt,
      ..it.highlights.map(((title, symbol, value)) => {
        block(small(title))
        block(rich(symbol) + text(weight: "bold", fill: navy, value))
      }),
    ))
  }
}

#let plot(it) = {
  let (w, h) = it.size.map(side => side * 1pt)
  let pen(series, colour) = (
    paint: colour, thickness: 1.2pt, join: "round", dash: if series.style == "dashed" { "dashed" },
  )
  let spot(series, colour, r) = circle(
    radius: r, stroke: 0.9pt + colour, fill: if series.style == "dots" { colour } else { white },
  )
  let at(x, y, side, body) = place(dx: x - 40pt, dy: y - 10pt, box(width: 80pt, height: 20pt, align(side, body)))
  let is-line(series) = series.style in ("line", "dashed")
  let coloured = it.curves.enumerate().map(((index, series)) => (series, inks.at(calc.rem(index, inks.len()))))
  let grid-pen(label) = if label == "0" { 0.6pt + grey } else if label == "" { 0.25pt + mist } else { hairline }
  let area = box(width: w, height: h, {
    set text(size: 8pt, fill: grey)
    for (x, label) in it.across {
      place(dx: x * 1pt, line(angle: 90deg, length: h, stroke: grid-pen(label)))
      if label != "" { at(x * 1pt, h + 8pt, center + horizon, label) }
    }
    for (y, label) in it.up {
      place(dy: h - y * 1pt, line(length: w, stroke: grid-pen(label)))
      if label != "" { at(-44pt, h - y * 1pt, right + horizon, label) }
    }
    place(rect(width: w, height: h, stroke: 0.6pt + grey))
    for (series, colour) in coloured {
      let points = series.points.map(((x, y)) => (x * 1pt, y * 1pt))
      if is-line(series) {
        place(curve(stroke: pen(series, colour), curve.move(points.first()), ..points.slice(1).map(curve.line)))
      } else {
        let r = if points.len() > 60 { 1pt } else { 2.4pt }
        for (x, y) in points { place(dx: x - r, dy: y - r, spot(series, colour, r)) }
      }
    }
  })
  let key(series, colour) = box({
    box(baseline: if is-line(series) { -2.5pt } else { 0pt }, if is-line(series) {
      line(length: 16pt, stroke: pen(series, colour))
    } else { spot(series, colour, 2.4pt) })
    " " + series.label
  })
  block(breakable: false, sticky: it.with-next, above: 12pt, width: 100%, align(center, {
    set text(size: 9pt)
    block(below: 8pt, text(size: 10pt, weight: "bold", fill: navy, it.title))
    grid(
      columns: (24pt, 36pt, w, 40pt),
      align: center + horizon,
      rotate(-90deg, reflow: true, box(width: h, it.y)), none, align(left + top, area), none,
      none, none, pad(top: 17pt, it.x), none,
    )
    if coloured.len() > 1 { block(above: 7pt, coloured.map(pair => key(..pair)).join([#std.h(12pt) ])) }
  }))
}

#let draw = (
  heading: it => heading(level: it.level, bookmarked: it.level < 3, it.title),
  step: step,
  table: listing,
  verdict: verdict,
  plot: plot,
  note: it => block(above: 6pt, rich(it)),
  sketch: it => block(above: 8pt, width: 100%, align(center, image(bytes(it.svg), format: "svg", width: 340pt))),
  bullets: it => text(size: 9pt, list(spacing: 5pt, tight: false, ..it.items.map(rich))),
  code: it => block(above: 8pt, small(it.label + ": ") + mono(size: 7.5pt, it.code)),
)

#let title-block(fields) = {
  let field((title, value), span) = grid.cell(colspan: span, {
    block(below: 4pt, text(size: 7.5pt, fill: grey, title))
    if value == "" { hide[X] } else { squeezed(value) }
  })
  block(above: 9pt, grid(
    columns: (3fr, 3fr, 2fr, 1.3fr), stroke: 0.6pt + navy, inset: (x: 5pt, y: 4pt),
    field(fields.first(), 4), ..fields.slice(1).map(one => field(one, 1)),
  ))
}

// Its lower row is where document.signature_box says.
#let signatures = place(bottom, float: true, clearance: 10pt, grid(
  columns: (1fr, 1fr),
  rows: (13pt, data.signature-height * 1pt),
  stroke: 0.6pt + navy,
  fill: (mist, mist),
  inset: (x: 5pt),
  align: horizon,
  ..data.signatures.map(text.with(size: 8pt, fill: navy)),
  ..(grid.cell(fill: none)[],) * 2,
))

#let header(sheet) = block(width: 100%, inset: (bottom: 5pt), stroke: (bottom: hairline), grid(
  columns: (1fr, auto),
  column-gutter: 8pt,
  align: bottom,
  small(sheet.header),
  small((sheet.marks + sheet.others).map(rich).join(" ")),
))

#let footer = block(width: 100%, inset: (top: 4pt), stroke: (top: hairline), {
  set text(size: 7.5pt, fill: grey)
  grid(
    columns: (1fr, auto),
    row-gutter: 4pt,
    data.made,
    context data.page.replace("{page}", str(here().page())).replace("{pages}", str(counter(page).final().first())),
    grid.cell(colspan: 2, data.fingerprint.first() + ": " + mono(size: 6.5pt, data.fingerprint.last())),
  )
})

#let watermark(marks) = if marks != () {
  rotate(-50deg, stack(spacing: 30pt, ..marks.map(mark => text(
    size: 78pt, weight: "bold", fill: tone(mark.tone).first().transparentize(90%), mark.text,
  ))))
}

#for (number, sheet) in data.sheets.enumerate() {
  let (w, h) = data.paper.map(side => side * 1pt)
  page(
    width: w,
    height: h,
    margin: (x: (w - width) / 2, top: 58pt, bottom: data.bottom-margin * 1pt),
    header: header(sheet),
    header-ascent: 12pt,
    footer: footer,
    footer-descent: 10pt,
    foreground: watermark(sheet.watermark),
    {
      if number == 0 {
        pdf.attach(
          data.record.name, bytes(sys.inputs.record),
          relationship: "data", mime-type: "application/json", description: data.record.description,
        )
        signatures
      }
      [#heading(level: 1, sheet.title)#label("sheet" + str(number))]
      for line in sheet.lead { block(above: 6pt, text(size: 9.5pt, fill: grey, line)) }
      title-block(sheet.title-block)
      for it in sheet.blocks { draw.at(it.is)(it) }
    },
  )
}
