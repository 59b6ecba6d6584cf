//! Plots as SVG. A [`Figure`] is data; `render` turns it into a drawing.
//!
//! Labels may hold `_{…}` and `^{…}`. Pass text from a user through [`literal`].

mod axis;
mod label;
mod legend;
mod render;
mod series;

pub use axis::Axis;
pub use label::literal;
pub use series::{Ink, Sample, Series};

/// One pair of axes with what is drawn on them.
#[derive(Clone, Debug)]
pub struct Panel {
    title: String,
    x: Axis,
    y: Axis,
    series: Vec<Series>,
}

impl Panel {
    /// Axes with nothing on them yet.
    pub fn new(title: impl Into<String>, x: Axis, y: Axis) -> Self {
        Self { title: title.into(), x, y, series: Vec::new() }
    }

    /// Later series are drawn on top.
    pub fn with(mut self, series: impl IntoIterator<Item = Series>) -> Self {
        self.series.extend(series);
        self
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
enum Layout {
    /// Row by row, in this many columns.
    Grid(usize),
    /// A low second panel under the first, sharing its x axis.
    Ratio,
}

/// Panels on one page.
#[derive(Clone, Debug)]
pub struct Figure {
    panels: Vec<Panel>,
    layout: Layout,
    /// Lines of small print under the panels: settings and credits.
    caption: Vec<String>,
}

impl Figure {
    /// One large panel.
    pub fn single(panel: Panel) -> Self {
        Self::grid(1, [panel])
    }

    /// Panels row by row.
    pub fn grid(columns: usize, panels: impl IntoIterator<Item = Panel>) -> Self {
        Self { panels: Vec::from_iter(panels), layout: Layout::Grid(columns.max(1)), caption: Vec::new() }
    }

    /// A panel above a low one that shares its x axis.
    pub fn with_ratio(main: Panel, ratio: Panel) -> Self {
        Self { panels: vec![main, ratio], layout: Layout::Ratio, caption: Vec::new() }
    }

    /// Adds a line of small print.
    pub fn caption(mut self, line: impl Into<String>) -> Self {
        self.caption.push(line.into());
        self
    }

    /// The drawing, as SVG.
    pub fn svg(&self) -> String {
        render::figure(self)
    }

    /// Every number that is drawn.
    pub fn drawn(&self) -> Vec<Drawn> {
        let mut drawn = Vec::new();
        for panel in &self.panels {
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
}
