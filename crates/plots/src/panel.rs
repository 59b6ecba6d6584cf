//! One pair of axes.

use crate::axis::{Axis, Span};
use crate::series::Series;

/// One pair of axes with what is drawn on them, and perhaps a low panel underneath for a ratio.
#[derive(Clone, Debug)]
pub struct Panel {
    pub(crate) title: String,
    pub(crate) x: Axis,
    pub(crate) y: Axis,
    pub(crate) series: Vec<Series>,
    pub(crate) ratio: Option<Box<Panel>>,
}

impl Panel {
    /// Axes with nothing on them yet.
    pub fn new(title: impl Into<String>, x: Axis, y: Axis) -> Self {
        Self { title: title.into(), x, y, series: Vec::new(), ratio: None }
    }

    /// Later series are drawn on top.
    pub fn with(mut self, series: impl IntoIterator<Item = Series>) -> Self {
        self.series.extend(series);
        self
    }

    /// Adds a low panel underneath, which shares the x axis and the legend.
    pub fn with_ratio(self, y: Axis, series: impl IntoIterator<Item = Series>) -> Self {
        let ratio = Self::new(format!("{}, {}", self.title, y.label), self.x.clone(), y).with(series);
        Self { ratio: Some(Box::new(ratio)), ..self }
    }

    /// Overrides the ranges of x, of y and of the ratio, at the ends that each span sets.
    pub fn zoom(self, x: Span, y: Span, ratio: Span) -> Self {
        let ratio = self.ratio.map(|panel| Box::new(panel.zoom(x, ratio, Span::default())));
        Self { x: self.x.span(x), y: self.y.span(y), ratio, ..self }
    }
}
