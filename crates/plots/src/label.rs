//! Text with subscripts and superscripts.

use svg::node::element::{TSpan, Text};

/// Stands for a `{` that opens no script. It is a private-use character, which `literal` drops from the input.
const BRACE: char = '\u{e000}';

/// Text that is shown as it is, whatever it holds.
pub fn literal(text: &str) -> String {
    // XML has no way to write most control characters.
    let is_unprintable = |c: char| c.is_control() || [BRACE, '\u{fffe}', '\u{ffff}'].contains(&c);
    text.replace(is_unprintable, " ").replace('{', &BRACE.to_string())
}

/// Runs of text, each with how far it is lowered, in units of the font size.
fn runs(mut label: &str) -> Vec<(String, f64)> {
    let mut runs = Vec::new();
    while let Some(start) = [label.find("_{"), label.find("^{")].into_iter().flatten().min() {
        let (script, rest) = label[start + 2..].split_once('}').unwrap_or((&label[start + 2..], ""));
        runs.extend([
            (&label[..start], 0.0),
            (script, if label[start..].starts_with('_') { 0.25 } else { -0.4 }),
        ]);
        label = rest;
    }
    runs.push((label, 0.0));
    runs.into_iter()
        .filter(|(text, _)| !text.is_empty())
        .map(|(text, drop)| (text.replace(BRACE, "{"), drop))
        .collect()
}

/// The label without its markup: `τ_a`.
pub(crate) fn plain(label: &str) -> String {
    let mark = |drop: f64| {
        if drop > 0.0 {
            "_"
        } else if drop < 0.0 {
            "^"
        } else {
            ""
        }
    };
    runs(label).into_iter().map(|(text, drop)| mark(drop).to_owned() + &text).collect()
}

/// A generous guess: the font is the viewer's.
pub(crate) fn width(label: &str, size: f64) -> f64 {
    runs(label)
        .iter()
        .map(|(text, drop)| text.chars().count() as f64 * size * if *drop == 0.0 { 0.57 } else { 0.42 })
        .sum()
}

/// The font size, up to `largest`, at which the label fits into `room`.
pub(crate) fn size_to_fit(label: &str, room: f64, largest: f64) -> f64 {
    (room / width(label, 0.9).max(1.0)).min(largest)
}

/// The label with its baseline at `y`, and its `anchor` (start, middle or end) at `x`.
pub(crate) fn text(label: &str, [x, y]: [f64; 2], size: f64, anchor: &str) -> Text {
    let element = Text::new("")
        .set("x", x.round())
        .set("y", y.round())
        .set("font-size", size)
        .set("text-anchor", anchor);
    let mut level = 0.0;
    runs(label).into_iter().fold(element, |element, (run, drop)| {
        let shift = ((drop - std::mem::replace(&mut level, drop)) * size * 4.0).round() / 4.0;
        // A space at the start of a run would be lost, so it becomes a step to the right.
        let gap = if run.starts_with(' ') { (0.3 * size).round() } else { 0.0 };
        let span = TSpan::new(run.trim_start()).set("dx", gap).set("dy", shift);
        element.add(if drop == 0.0 { span } else { span.set("font-size", 0.75 * size) })
    })
}
