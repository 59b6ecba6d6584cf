//! The one font, DejaVu Sans. It is part of the program, so a plot looks the same on every machine.

use std::sync::LazyLock;

use ttf_parser::Face;

pub(crate) const FAMILY: &str = "DejaVu Sans";
/// For a viewer of an SVG who lacks the font. Verdana has nearly the same widths.
pub(crate) const FALLBACKS: &str = "Verdana, sans-serif";

static FACE: LazyLock<Face> = LazyLock::new(|| Face::parse(data(), 0).expect("the built-in font is valid"));

pub(crate) fn data() -> &'static [u8] {
    dejavu::sans::regular()
}

/// The width of the text in units of the font size, without kerning.
pub(crate) fn width(text: &str) -> f64 {
    let advance = |letter| FACE.glyph_hor_advance(FACE.glyph_index(letter).unwrap_or_default()).unwrap_or(0);
    text.chars().map(|letter| f64::from(advance(letter))).sum::<f64>() / f64::from(FACE.units_per_em())
}
