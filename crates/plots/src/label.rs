//! Text with subscripts and superscripts.

use svg::node::Blob;

use crate::font;

/// The size of a subscript or superscript.
const SCRIPT: f64 = 0.75;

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

pub(crate) fn width(label: &str, size: f64) -> f64 {
    let relative = |drop: f64| if drop == 0.0 { 1.0 } else { SCRIPT };
    runs(label).iter().map(|(text, drop)| font::width(text) * size * relative(*drop)).sum()
}

/// The font size, up to `largest`, at which the label fits into `room`.
pub(crate) fn size_to_fit(label: &str, room: f64, largest: f64) -> f64 {
    (room / width(label, 1.0).max(1.0)).min(largest)
}

/// The point of a label that is placed.
#[derive(Clone, Copy)]
pub(crate) enum Anchor {
    Start,
    Middle,
    End,
}

/// The label with its baseline at `y`, and its `anchor` at `x`.
///
/// The start is computed here, since renderers disagree on `text-anchor` for a text of several spans. They
/// disagree on white space between spans too, so the element is written on one line.
pub(crate) fn text(label: &str, [x, y]: [f64; 2], size: f64, anchor: Anchor) -> Blob {
    let before = match anchor {
        Anchor::Start => 0.0,
        Anchor::Middle => 0.5,
        Anchor::End => 1.0,
    };
    let (start, mut level) = (x - before * width(label, size), 0.0);
    let span = |(run, drop): (String, f64)| {
        let shift = (drop - std::mem::replace(&mut level, drop)) * size;
        let run = run.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;");
        match (drop, shift) {
            (0.0, 0.0) => run,
            (0.0, _) => format!(r#"<tspan dy="{shift:.2}">{run}</tspan>"#),
            _ => format!(r#"<tspan dy="{shift:.2}" font-size="{:.1}">{run}</tspan>"#, SCRIPT * size),
        }
    };
    let spans: String = runs(label).into_iter().map(span).collect();
    Blob::new(format!(r#"<text x="{start:.1}" y="{y:.1}" font-size="{size:.1}">{spans}</text>"#))
}
