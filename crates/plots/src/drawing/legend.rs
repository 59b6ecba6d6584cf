//! The legend, which never covers anything: in a free place of its frame, or else in rows outside.

use svg::node::element::Group;

use crate::drawing::frame::Frame;
use crate::drawing::marks;
use crate::label::{self, Anchor};
use crate::panel::Panel;
use crate::series::{Sample, Series, Style};

const FONT: f64 = 13.0;
const ROW: f64 = 20.0;
const KEY: f64 = 28.0;
const GAP: f64 = 6.0;
/// The distance from the frame, which clears the ticks.
const INSET: f64 = 12.0;

/// The series of a panel that have a label.
pub(super) struct Legend<'a>(Vec<&'a Series>);

impl<'a> Legend<'a> {
    pub(super) fn of(panel: &'a Panel) -> Self {
        Self(panel.series.iter().filter(|series| !series.label.is_empty()).collect())
    }

    pub(super) fn looks_like(&self, other: &Self) -> bool {
        let look = |series: &&Series| (series.label.clone(), series.ink, series.style, series.is_hollow);
        self.0.iter().map(look).eq(other.0.iter().map(look))
    }

    /// The legend as a column, if the frame has room for it.
    pub(super) fn inside(&self, frame: &Frame) -> Option<Group> {
        let size = [self.0.iter().map(|series| width(series)).fold(0.0, f64::max), ROW * self.0.len() as f64];
        let [right, bottom] = [frame.width - INSET - size[0], frame.height - INSET - size[1]];
        let corners = [[right, INSET], [INSET, INSET], [right, bottom], [INSET, bottom]];
        let edges =
            [[right, bottom / 2.0], [right / 2.0, INSET], [right / 2.0, bottom], [INSET, bottom / 2.0]];
        let fits = right >= INSET && bottom >= INSET;
        let [left, top] =
            corners.into_iter().chain(edges).find(|&corner| fits && is_free(frame, corner, size))?;
        let entries =
            self.0.iter().enumerate().map(|(row, series)| entry(series, [left, top + ROW * row as f64]));
        Some(entries.fold(Group::new(), Group::add))
    }

    /// The legend in rows of this width that start at the origin, and their height.
    pub(super) fn in_rows(&self, room: f64) -> (Group, f64) {
        let (mut group, mut left, mut top) = (Group::new(), 0.0, 0.0);
        for series in &self.0 {
            if left > 0.0 && left + width(series) > room {
                (left, top) = (0.0, top + ROW);
            }
            group = group.add(entry(series, [left, top]));
            left += width(series) + 3.0 * GAP;
        }
        (group, if self.0.is_empty() { 0.0 } else { top + ROW })
    }
}

fn width(series: &Series) -> f64 {
    KEY + GAP + label::width(&series.label, FONT)
}

fn entry(series: &Series, [x, top]: [f64; 2]) -> Group {
    let y = top + ROW / 2.0;
    let sample = if series.style == Style::Markers {
        Sample::at(x + KEY / 2.0, y)
    } else {
        Sample::bin(x, x + KEY, y)
    };
    let sample = if series.has_bounds() { sample.between(y + 6.0, y - 6.0) } else { sample };
    Group::new().add(marks::draw(&series.with_samples([sample]), |x, y| [x, y])).add(label::text(
        &series.label,
        [x + KEY + GAP, y + 0.35 * FONT],
        FONT,
        Anchor::Start,
    ))
}

/// Whether the box is clear of every marker, and of every piece of a line or band between two samples.
fn is_free(frame: &Frame, [left, top]: [f64; 2], [width, height]: [f64; 2]) -> bool {
    let touches = |samples: &[Sample]| {
        let corners = samples.iter().flat_map(|sample| {
            let [lower, upper] = sample.extent();
            [frame.place(sample.x[0], lower), frame.place(sample.x[1], upper)]
        });
        let overlaps = |axis: usize, start: f64, length: f64| {
            corners.clone().any(|corner| corner[axis] >= start - GAP)
                && corners.clone().any(|corner| corner[axis] <= start + length + GAP)
        };
        overlaps(0, left, width) && overlaps(1, top, height)
    };
    !frame.panel.series.iter().any(|series| {
        let is_joined = series.style != Style::Markers && series.samples.len() > 1;
        series.samples.windows(if is_joined { 2 } else { 1 }).any(touches)
    })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{Axis, Ink};

    #[test]
    fn a_band_is_never_covered_even_between_its_samples() {
        let fits = |upper: f64| {
            let band =
                Series::line("band", Ink::Red, [0.0, 1.0].map(|x| Sample::at(x, 0.1).between(0.0, upper)));
            let panel = Panel::new("", Axis::linear(""), Axis::linear("").range(0.0, 1.0)).with([band]);
            Legend::of(&panel).inside(&Frame::new(&panel, [400.0, 300.0])).is_some()
        };
        assert!(fits(0.8) && !fits(0.9));
    }
}
