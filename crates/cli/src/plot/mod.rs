//! Plots as SVG. A [`Figure`] is data; `render` turns it into a drawing.
//!
//! Labels may hold `_{…}` and `^{…}`. Pass text from a user through [`literal`].

mod axis;
mod label;
mod legend;
mod render;
mod series;
pub(crate) mod spectrum;
pub(crate) mod theory;

use verify::Table;

pub(crate) use axis::Axis;
pub(crate) use label::literal;
pub(crate) use series::{Ink, Sample, Series};

/// One pair of axes with what is drawn on them.
#[derive(Clone, Debug)]
pub(crate) struct Panel {
    title: String,
    x: Axis,
    y: Axis,
    series: Vec<Series>,
}

impl Panel {
    pub(crate) fn new(title: impl Into<String>, x: Axis, y: Axis) -> Self {
        Self { title: title.into(), x, y, series: Vec::new() }
    }

    /// Later series are drawn on top.
    pub(crate) fn with(mut self, series: impl IntoIterator<Item = Series>) -> Self {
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
pub(crate) struct Figure {
    panels: Vec<Panel>,
    layout: Layout,
    /// Lines of small print under the panels: settings and credits.
    caption: Vec<String>,
}

impl Figure {
    pub(crate) fn single(panel: Panel) -> Self {
        Self::grid(1, [panel])
    }

    pub(crate) fn grid(columns: usize, panels: impl IntoIterator<Item = Panel>) -> Self {
        Self { panels: Vec::from_iter(panels), layout: Layout::Grid(columns.max(1)), caption: Vec::new() }
    }

    pub(crate) fn with_ratio(main: Panel, ratio: Panel) -> Self {
        Self { panels: vec![main, ratio], layout: Layout::Ratio, caption: Vec::new() }
    }

    /// Adds a line of small print.
    pub(crate) fn caption(mut self, line: impl Into<String>) -> Self {
        self.caption.push(line.into());
        self
    }

    pub(crate) fn svg(&self) -> String {
        render::figure(self)
    }

    /// Every number that is drawn.
    pub(crate) fn table(&self) -> Table {
        let mut table = Table::new(["panel", "series", "x_low", "x_high", "y", "lower", "upper"]);
        for panel in &self.panels {
            for series in &panel.series {
                let names = [&panel.title, &series.label].map(|text| label::plain(text).into());
                for &Sample { x: [low, high], y, bounds } in &series.samples {
                    let bounds = [0, 1].map(|side| bounds.map(|bounds| bounds[side]).into());
                    table.push(names.iter().cloned().chain([low, high, y].map(Into::into)).chain(bounds));
                }
            }
        }
        table
    }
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
