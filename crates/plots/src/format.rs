//! The kinds of file. PDF and PNG are made from the SVG.

use std::path::{Path, PathBuf};

use resvg::tiny_skia::{Pixmap, Transform};
use resvg::usvg::{Options, Tree};
use svg2pdf::{ConversionOptions, PageOptions};

use crate::font;

/// The SVG's pixels to an inch, as in CSS.
const DPI: f32 = 96.0;
/// The pixels of a PNG to one of the SVG.
const PNG_ZOOM: f32 = 2.0;
/// Such a picture takes 400 MB.
const MAX_PIXELS: f32 = 1e8;

/// A kind of file.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Format {
    /// Vector graphics for a browser.
    #[default]
    Svg,
    /// Vector graphics with the font embedded, for LaTeX.
    Pdf,
    /// Pixels.
    Png,
}

/// Why there is no plot.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// The file's name ends in another extension.
    #[error("cannot draw {}: the name of a plot must end in .svg, .pdf or .png", .0.display())]
    Extension(PathBuf),
    /// The drawing could not be converted.
    #[error("cannot convert the plot: {0}")]
    Conversion(String),
}

impl Format {
    /// Every format.
    pub const ALL: [Self; 3] = [Self::Svg, Self::Pdf, Self::Png];

    /// The format that a file's name asks for, in any case. A name with no extension, such as `/dev/stdout`, gets SVG.
    ///
    /// # Errors
    /// For any other extension.
    pub fn of(path: &Path) -> Result<Self, Error> {
        let Some(extension) = path.extension() else { return Ok(Self::Svg) };
        let found = Self::ALL.into_iter().find(|format| extension.eq_ignore_ascii_case(format.extension()));
        found.ok_or_else(|| Error::Extension(path.to_owned()))
    }

    /// Its extension, without the dot.
    pub fn extension(self) -> &'static str {
        match self {
            Self::Svg => "svg",
            Self::Pdf => "pdf",
            Self::Png => "png",
        }
    }

    pub(crate) fn convert(self, svg: String) -> Result<Vec<u8>, Error> {
        match self {
            Self::Svg => Ok(svg.into_bytes()),
            Self::Pdf => {
                svg2pdf::to_pdf(&parse(&svg)?, ConversionOptions::default(), PageOptions { dpi: DPI })
                    .map_err(failed)
            }
            Self::Png => png(&parse(&svg)?),
        }
    }
}

fn parse(svg: &str) -> Result<Tree, Error> {
    let mut options = Options { font_family: font::FAMILY.into(), ..Options::default() };
    options.fontdb_mut().load_font_data(font::data().to_vec());
    Tree::from_str(svg, &options).map_err(failed)
}

fn png(tree: &Tree) -> Result<Vec<u8>, Error> {
    let [width, height] =
        [tree.size().width(), tree.size().height()].map(|length| (PNG_ZOOM * length).ceil());
    let pixels = (width * height <= MAX_PIXELS).then(|| Pixmap::new(width as u32, height as u32)).flatten();
    let mut pixels = pixels.ok_or_else(|| {
        failed(format!("{width} × {height} pixels are more than {MAX_PIXELS:e}; write a PDF"))
    })?;
    resvg::render(tree, Transform::from_scale(PNG_ZOOM, PNG_ZOOM), &mut pixels.as_mut());
    pixels.encode_png().map_err(failed)
}

fn failed(reason: impl ToString) -> Error {
    Error::Conversion(reason.to_string())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_name_chooses_the_format() {
        let of = |name: &str| Format::of(name.as_ref()).ok();
        assert_eq!(["a.svg", "a=0.5.PDF", "b.c/d.png"].map(of), Format::ALL.map(Some));
        assert_eq!(["/dev/stdout", "a.eps", "a.pdf.gz"].map(of), [Some(Format::Svg), None, None]);
    }
}
