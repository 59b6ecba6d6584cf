//! Panels on one page.

use crate::drawing::page;
use crate::format::{Error, Format};
use crate::label;
use crate::panel::Panel;
use crate::series::Sample;

/// Panels on one page.
#[derive(Clone, Debug)]
pub struct Figure {
    panels: Vec<Panel>,
    columns: usize,
    /// Lines of small print under the panels: settings and credits.
    caption: Vec<String>,
}

impl Figure {
    /// One large panel.
    pub fn single(panel: Panel) -> Self {
        Self::grid(1, [panel])
    }

    /// Panels row by row. If their legends are alike, the page has one for all.
    pub fn grid(columns: usize, panels: impl IntoIterator<Item = Panel>) -> Self {
        Self { panels: Vec::from_iter(panels), columns: columns.max(1), caption: Vec::new() }
    }

    /// Adds a line of small print.
    pub fn caption(mut self, line: impl Into<String>) -> Self {
        self.caption.push(line.into());
        self
    }

    /// The drawing, as SVG.
    pub fn svg(&self) -> String {
        page::draw(&self.panels, self.columns, &self.caption)
    }

    /// The contents of its file.
    ///
    /// # Errors
    /// If the page is too large for a PNG.
    pub fn bytes(&self, format: Format) -> Result<Vec<u8>, Error> {
        format.convert(self.svg())
    }

    /// Every number that is drawn.
    pub fn drawn(&self) -> Vec<Drawn> {
        let mut drawn = Vec::new();
        for panel in self.panels.iter().flat_map(|panel| [Some(panel), panel.ratio.as_deref()]).flatten() {
            for series in &panel.series {
                drawn.extend(series.samples.iter().map(|&Sample { x, y, bounds }| Drawn {
                    panel: label::plain(&panel.title),
                    series: label::plain(&series.label),
                    x,
                    y,
                    bounds,
                }));
            }
        }
        drawn
    }
}

/// One sample of a figure, with the names of its panel and series in plain text.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Drawn {
    /// The title of its panel.
    pub panel: String,
    /// The label of its series.
    pub series: String,
    /// The edges of its bin, which are equal for a point.
    pub x: [f64; 2],
    /// Its value.
    pub y: f64,
    /// The ends of its band or error bar.
    pub bounds: Option<[f64; 2]>,
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{Axis, Ink, Series, literal};

    #[test]
    fn text_from_a_user_stays_text() {
        let title = literal("<script>x_{1}&\u{1}</script>");
        let svg = Figure::single(Panel::new(title, Axis::linear("τ_{a}"), Axis::log(""))).svg();
        assert!(
            svg.contains("&lt;script&gt;x_{1}&amp; &lt;/script&gt;") && !svg.contains("<script"),
            "{svg}"
        );
        assert!(!svg.contains("τ_{"));
    }

    #[test]
    fn values_that_have_no_place_on_an_axis_are_not_drawn() {
        let samples = [-1.0, 0.0, f64::NAN, 2.0].map(|y| Sample::at(1.0, y).between(y - 1.0, y + 1.0));
        let series = [Series::line("", Ink::Blue, samples), Series::markers("", Ink::Black, samples)];
        let svg = Figure::single(Panel::new("", Axis::linear(""), Axis::log("")).with(series)).svg();
        assert!(!svg.contains("NaN") && !svg.contains("inf"), "{svg}");
    }

    fn zigzag(label: &str) -> Series {
        Series::line(label, Ink::Blue, (0..100).map(|n| Sample::at(f64::from(n), f64::from(n % 2))))
    }

    #[test]
    fn every_format_holds_the_text_without_a_system_font() {
        let figure = |title| Figure::single(Panel::new(title, Axis::linear(""), Axis::linear("")));
        let [png, other] = ["τ", "Ω"].map(|title| figure(title).bytes(Format::Png).unwrap());
        assert!(png.starts_with(b"\x89PNG") && png != other);
        let pdf = figure("τ").bytes(Format::Pdf).unwrap();
        let holds = |part: &[u8]| pdf.windows(part.len()).any(|window| window == part);
        assert!(holds(b"DejaVuSans") && holds(b"/FontFile2"));
    }

    #[test]
    fn a_ratio_panel_is_listed_under_its_own_name() {
        let ratio = zigzag("z").divided_by(&zigzag(""));
        let panel =
            Panel::new("p", Axis::linear(""), Axis::linear("")).with_ratio(Axis::linear("ratio"), [ratio]);
        let drawn = Figure::single(panel).drawn();
        assert_eq!(drawn.len(), 50);
        assert!(drawn.iter().all(|sample| sample.panel == "p, ratio" && sample.y == 1.0));
    }
}
