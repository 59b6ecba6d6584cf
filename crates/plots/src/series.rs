//! What a panel shows.

/// A colour. All but the last two are from a palette that colour-blind readers can tell apart.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[allow(missing_docs, reason = "a colour needs no more words")]
#[non_exhaustive]
pub enum Ink {
    Blue,
    Red,
    Green,
    Orange,
    Purple,
    Sky,
    Pink,
    Grey,
    Black,
}

impl Ink {
    /// The n-th colour of a family of curves.
    pub fn nth(n: usize) -> Self {
        [Self::Blue, Self::Red, Self::Green, Self::Orange, Self::Purple, Self::Sky, Self::Pink][n % 7]
    }

    pub(crate) fn code(self) -> &'static str {
        match self {
            Self::Blue => "#0072b2",
            Self::Red => "#d1401f",
            Self::Green => "#009e73",
            Self::Orange => "#e69f00",
            Self::Purple => "#6a3d9a",
            Self::Sky => "#56b4e9",
            Self::Pink => "#cc79a7",
            Self::Grey => "#888888",
            Self::Black => "#000000",
        }
    }
}

/// A value at a point or in a bin, perhaps with bounds.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Sample {
    pub(crate) x: [f64; 2],
    pub(crate) y: f64,
    pub(crate) bounds: Option<[f64; 2]>,
}

impl Sample {
    /// A value at a point.
    pub fn at(x: f64, y: f64) -> Self {
        Self::bin(x, x, y)
    }

    /// A value in a bin.
    pub fn bin(low: f64, high: f64, y: f64) -> Self {
        Self { x: [low, high], y, bounds: None }
    }

    /// The same value with bounds.
    pub fn between(self, lower: f64, upper: f64) -> Self {
        Self { bounds: Some([lower, upper]), ..self }
    }

    /// The value and its bounds, less `amount`.
    pub fn lowered_by(self, amount: f64) -> Self {
        Self { y: self.y - amount, bounds: self.bounds.map(|bounds| bounds.map(|y| y - amount)), ..self }
    }

    /// The middle of its bin.
    pub fn centre(&self) -> f64 {
        (self.x[0] + self.x[1]) / 2.0
    }

    /// The bounds, which without any are the value.
    pub(crate) fn extent(&self) -> [f64; 2] {
        self.bounds.unwrap_or([self.y; 2])
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Style {
    Line,
    Dashed,
    Markers,
}

/// Samples of one thing. With an empty label it stays out of the legend.
#[derive(Clone, Debug)]
pub struct Series {
    pub(crate) label: String,
    pub(crate) ink: Ink,
    pub(crate) style: Style,
    /// Whether its band is drawn by its edges alone.
    pub(crate) is_hollow: bool,
    pub(crate) samples: Vec<Sample>,
}

impl Series {
    /// A line through the samples in their order, with a band for their bounds. Bins make steps.
    pub fn line(label: impl Into<String>, ink: Ink, samples: impl IntoIterator<Item = Sample>) -> Self {
        Self {
            label: label.into(),
            ink,
            style: Style::Line,
            is_hollow: false,
            samples: Vec::from_iter(samples),
        }
    }

    /// Dots, with bars for their bins and bounds.
    pub fn markers(label: impl Into<String>, ink: Ink, samples: impl IntoIterator<Item = Sample>) -> Self {
        Self { style: Style::Markers, ..Self::line(label, ink, samples) }
    }

    /// The same series as a dashed line.
    pub fn dashed(self) -> Self {
        Self { style: Style::Dashed, ..self }
    }

    /// The same series with only the edges of its band, which then hides no narrower one.
    pub fn hollow(self) -> Self {
        Self { is_hollow: true, ..self }
    }

    /// The values and bounds over the values of `reference`, which must have the same points or bins.
    /// Samples are left out where the reference is negative, or too small to be more than noise.
    pub fn divided_by(&self, reference: &Self) -> Self {
        let floor = 1e-9 * reference.samples.iter().map(|unit| unit.y).fold(0.0, f64::max);
        let pairs = self
            .samples
            .iter()
            .zip(&reference.samples)
            .filter(|(own, unit)| own.x == unit.x && unit.y > floor);
        let ratio = |(own, unit): (&Sample, &Sample)| Sample {
            x: own.x,
            y: own.y / unit.y,
            bounds: own.bounds.map(|bounds| bounds.map(|bound| bound / unit.y)),
        };
        self.with_samples(pairs.map(ratio))
    }

    /// A series that looks the same.
    pub(crate) fn with_samples(&self, samples: impl IntoIterator<Item = Sample>) -> Self {
        Self { label: self.label.clone(), samples: Vec::from_iter(samples), ..*self }
    }

    pub(crate) fn has_bounds(&self) -> bool {
        self.samples.iter().any(|sample| sample.bounds.is_some())
    }
}
