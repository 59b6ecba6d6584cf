//! Where a plot goes, and which part of it is shown.

use std::path::PathBuf;

use anyhow::{Context, Result};
use numerics::Exact;
use plots::{Figure, Format, Panel, Span};

use crate::options::{FromValue, Value, ValueType, named};

/// A path, with the format that its name asks for.
pub(crate) struct PlotFile {
    pub(crate) path: PathBuf,
    pub(crate) format: Format,
}

impl PlotFile {
    pub(crate) fn save(&self, figure: &Figure) -> Result<()> {
        Ok(files::write(&self.path, &figure.bytes(self.format)?)?)
    }
}

impl FromValue for PlotFile {
    const TYPE: ValueType = ValueType::Path;

    fn from_value(value: &Value) -> Result<Self> {
        let path = PathBuf::from_value(value)?;
        Ok(Self { format: Format::of(&path)?, path })
    }
}

crate::choices!(Format {
    "svg" => Format::Svg,
    "pdf" => Format::Pdf,
    "png" => Format::Png,
});

impl FromValue for Span {
    fn from_value(value: &Value) -> Result<Self> {
        let text = value.text()?;
        let end = |end: &str| match end.trim() {
            "" => Some(None),
            number => number.parse::<Exact>().ok().map(|number| Some(number.to_f64())),
        };
        let span = text.split_once([':', ',']).and_then(|(low, high)| Self::new(end(low)?, end(high)?));
        span.with_context(|| {
            format!(
                "{text:?} is out of range: need LOW:HIGH with LOW clearly below HIGH; either may be left out"
            )
        })
    }
}

crate::options! {
    pub(crate) struct Ranges under "Plot" {
        /// The horizontal axis; either end may be left out
        pub(crate) plot_range: Option<Span> = named("LOW:HIGH").otherwise("all that is drawn").needs("plot");
        /// The vertical axis
        plot_y_range: Option<Span> = named("LOW:HIGH").otherwise("all that is drawn").needs("plot");
    }
}

crate::options! {
    #[derive(Default)]
    pub(crate) struct RatioRange under "Plot" {
        /// The vertical axis of the ratio
        plot_ratio_range: Option<Span> = named("LOW:HIGH").otherwise("the ratios near 1").needs("plot");
    }
}

impl RatioRange {
    pub(crate) fn span(&self) -> Option<Span> {
        self.plot_ratio_range
    }
}

impl Ranges {
    pub(crate) fn apply(&self, panel: Panel, ratio: &RatioRange) -> Panel {
        let [x, y, ratio] = [self.plot_range, self.plot_y_range, ratio.span()].map(Option::unwrap_or_default);
        panel.zoom(x, y, ratio)
    }
}
