//! Axes: their ranges and their ticks.

/// The ends of an axis. An end that is left out follows the data.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Span([Option<f64>; 2]);

impl Span {
    /// Nothing, unless the ends are of a size that can be drawn, and `low` is clearly below `high`.
    pub fn new(low: Option<f64>, high: Option<f64>) -> Option<Self> {
        let is_drawable = low.iter().chain(&high).all(|end| end.abs() < 1e100);
        (is_drawable && !low.zip(high).is_some_and(|(low, high)| is_a_point(low, high)))
            .then_some(Self([low, high]))
    }

    /// The lower and the upper end.
    pub fn ends(self) -> [Option<f64>; 2] {
        self.0
    }
}

/// Whether there is no room for ticks between the two.
fn is_a_point(low: f64, high: f64) -> bool {
    high - low <= 1e-9 * high.abs() + 1e-300
}

/// What an axis shows. Its range follows the data unless it is set.
#[derive(Clone, Debug)]
pub struct Axis {
    pub(crate) label: String,
    is_log: bool,
    span: Span,
    /// How far the data may take the ends.
    limits: [f64; 2],
}

impl Axis {
    /// The most decades that a vertical axis spans by itself: a distribution falls to zero at its ends.
    const MOST_DECADES: f64 = 3.5;

    /// An evenly spaced axis.
    pub fn linear(label: impl Into<String>) -> Self {
        Self { label: label.into(), is_log: false, span: Span::default(), limits: [f64::MIN, f64::MAX] }
    }

    /// A logarithmic axis.
    pub fn log(label: impl Into<String>) -> Self {
        Self { is_log: true, ..Self::linear(label) }
    }

    /// The same axis with a fixed range.
    pub fn range(self, low: f64, high: f64) -> Self {
        self.span(Span([Some(low), Some(high)]))
    }

    /// The same axis, following the data no further than this.
    pub fn at_most(self, low: f64, high: f64) -> Self {
        Self { limits: [low, high], ..self }
    }

    pub(crate) fn span(self, Span([low, high]): Span) -> Self {
        Self { span: Span([low.or(self.span.0[0]), high.or(self.span.0[1])]), ..self }
    }

    /// The scale that shows these values, with some room to spare if it is vertical.
    pub(crate) fn scale(&self, values: impl Iterator<Item = f64>, is_vertical: bool) -> Scale {
        let warp =
            |value: f64| Some(if self.is_log { value.log10() } else { value }).filter(|x| x.is_finite());
        let [set_low, set_high] = self.span.0.map(|end| end.and_then(warp));
        let values = values.filter(|value| value.is_finite());
        let values =
            Vec::from_iter(values.filter_map(|value| warp(value.clamp(self.limits[0], self.limits[1]))));
        let high = set_high.or(values.iter().copied().reduce(f64::max)).unwrap_or(1.0);
        let mut low = set_low.or(values.iter().copied().reduce(f64::min)).unwrap_or(0.0);
        if self.is_log && is_vertical && set_low.is_none() {
            low = low.max(high - Self::MOST_DECADES);
        }
        if is_a_point(low, high) {
            // An end that is set wins over data that lie beyond it.
            let centre = set_low.or(set_high).unwrap_or(high);
            let spare = 0.1 * centre.abs().max(1e-3);
            let [below, above] = [set_low.is_none(), set_high.is_none() || set_low.is_some()].map(f64::from);
            return Scale { low: centre - below * spare, high: centre + above * spare, is_log: self.is_log };
        }
        let spare = if is_vertical { 0.06 * (high - low) } else { 0.0 };
        // A quantity that starts at zero, or all but, starts at the axis.
        let starts_at_zero = !self.is_log && (0.0..0.05 * high).contains(&low);
        Scale {
            low: set_low.unwrap_or(if starts_at_zero { 0.0 } else { low - spare }),
            high: set_high.unwrap_or(high + spare),
            is_log: self.is_log,
        }
    }
}

/// An axis with its range settled, in decades if it is logarithmic.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Scale {
    low: f64,
    high: f64,
    is_log: bool,
}

/// A tick at a fraction of the axis. A minor one has no label.
pub(crate) type Tick = (f64, Option<String>);

impl Scale {
    /// Where a value lies, from 0 to 1. One that is far off, or has no logarithm, is put outside.
    pub(crate) fn fraction(&self, value: f64) -> f64 {
        let fraction = (if self.is_log { value.log10() } else { value } - self.low) / (self.high - self.low);
        if fraction.is_nan() { -20.0 } else { fraction.clamp(-20.0, 20.0) }
    }

    /// Round ticks, with at most about `labels` labels.
    pub(crate) fn ticks(&self, labels: f64) -> Vec<Tick> {
        let ticks = if self.is_log { self.decade_ticks(labels) } else { self.even_ticks(labels) };
        let placed = ticks
            .into_iter()
            .map(|(value, label)| (self.fraction(value), label.map(|text| text.replace('-', "−"))));
        placed.filter(|(fraction, _)| (-1e-9..=1.0 + 1e-9).contains(fraction)).collect()
    }

    fn even_ticks(&self, labels: f64) -> Vec<Tick> {
        let least = (self.high - self.low) / labels;
        let unit = 10f64.powf(least.log10().floor());
        let (multiple, minors) =
            [(1.0, 5), (2.0, 4), (5.0, 5)].into_iter().find(|(m, _)| m * unit >= least).unwrap_or((10.0, 5));
        let (major, minor) = (multiple * unit, multiple * unit / minors as f64);
        let places = (-major.log10() - 1e-9).ceil().max(0.0) as usize;
        let label = |value: f64| match value {
            0.0 => "0".to_owned(),
            _ if places > 6 && value.abs() < 1e-4 || major >= 1e6 => format!("{value:.1e}"),
            _ => format!("{value:.places$}"),
        };
        let tick = |n: i64| (n as f64 * minor, (n % minors == 0).then(|| label(n as f64 * minor)));
        ((self.low / minor).floor() as i64..=(self.high / minor).ceil() as i64).map(tick).collect()
    }

    fn decade_ticks(&self, labels: f64) -> Vec<Tick> {
        let span = self.high - self.low;
        let every = (span / labels).ceil().max(1.0) as i32;
        let tick = |decade: i32, digit: i32| {
            let is_labelled =
                decade % every == 0 && (digit == 1 || span < 1.5 && [2, 5].contains(&digit) || span < 0.5);
            let label = match (decade, digit) {
                (-2..=2, _) if span < 3.0 || (0..=1).contains(&decade) => {
                    let places = (-decade).max(0) as usize;
                    format!("{:.places$}", f64::from(digit) * 10f64.powi(decade))
                }
                (_, 1) => format!("10^{{{decade}}}"),
                _ => format!("{digit}·10^{{{decade}}}"),
            };
            (f64::from(digit) * 10f64.powi(decade), is_labelled.then_some(label))
        };
        let last_digit = if span > 9.0 { 1 } else { 9 };
        let decades = self.low.floor() as i32..=self.high.ceil() as i32;
        decades.flat_map(|decade| (1..=last_digit).map(move |digit| tick(decade, digit))).collect()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn labels(axis: Axis) -> Vec<String> {
        axis.scale([].into_iter(), false).ticks(6.0).into_iter().filter_map(|(_, label)| label).collect()
    }

    #[test]
    fn ticks_are_round() {
        assert_eq!(labels(Axis::linear("").range(-0.1, 0.33)), ["−0.1", "0", "0.1", "0.2", "0.3"]);
        assert_eq!(labels(Axis::log("").range(0.005, 30.0)), ["10^{−2}", "10^{−1}", "1", "10"]);
    }

    #[test]
    fn an_end_that_is_left_out_follows_the_data() {
        let ends = |low, high| {
            let scale =
                Axis::linear("").span(Span::new(low, high).unwrap()).scale([2.0, 4.0].into_iter(), false);
            [scale.low, scale.high]
        };
        assert_eq!(ends(Some(-1.0), Some(3.0)), [-1.0, 3.0]);
        assert_eq!(ends(Some(1.0), None), [1.0, 4.0]);
        assert_eq!(ends(None, Some(3.0)), [2.0, 3.0]);
        assert_eq!(ends(Some(5.0), None), [5.0, 5.5]);
        for high in [0.0, 1.0, 1.0 + 1e-13, f64::INFINITY, f64::NAN] {
            assert_eq!(Span::new(Some(1.0), Some(high)), None, "{high}");
        }
    }
}
