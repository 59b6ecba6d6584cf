//! The legend, in whichever corner hides the least.

use svg::node::element::{Group, Rectangle};

use crate::render::{Frame, draw_series};
use crate::series::Style;
use crate::{Sample, Series, label};

const FONT: f64 = 14.0;
const ROW: f64 = 20.0;
const KEY: f64 = 28.0;
const PADDING: f64 = 6.0;
const INSET: f64 = 10.0;

pub(crate) fn legend(all: &[Series], frame: &Frame) -> Group {
    let listed = Vec::from_iter(all.iter().filter(|series| !series.label.is_empty()));
    let Some(longest) = listed.iter().map(|series| label::width(&series.label, FONT)).reduce(f64::max) else {
        return Group::new();
    };
    let size = [KEY + longest + 3.0 * PADDING, ROW * listed.len() as f64 + PADDING];
    let [left, top] = emptiest_corner(all, frame, size);
    let backing = Rectangle::new().set("x", left).set("y", top).set("width", size[0]).set("height", size[1]);
    let group = Group::new().add(backing.set("fill", "white").set("opacity", 0.8));
    listed.iter().enumerate().fold(group, |group, (row, series)| {
        let (x, y) = (left + PADDING, top + PADDING / 2.0 + ROW * (row as f64 + 0.5));
        let sample = if series.style == Style::Markers {
            Sample::at(x + KEY / 2.0, y)
        } else {
            Sample::bin(x, x + KEY, y)
        };
        let samples = vec![if series.has_bounds() { sample.between(y + 6.0, y - 6.0) } else { sample }];
        let key = draw_series(&Series { samples, label: String::new(), ..**series }, |x, y| [x, y]);
        group.add(key).add(label::text(&series.label, [x + KEY + PADDING, y + 0.35 * FONT], FONT, "start"))
    })
}

fn emptiest_corner(all: &[Series], frame: &Frame, [width, height]: [f64; 2]) -> [f64; 2] {
    let (left, right) = (frame.left + INSET, frame.left + frame.width - INSET - width);
    let (top, bottom) = (frame.top + INSET, frame.top + frame.height - INSET - height);
    let hidden = |&[x, y]: &[f64; 2]| {
        let is_hidden = |sample: &&Sample| {
            let [lower, upper] = sample.extent();
            let ([from, low], [to, high]) =
                (frame.place(sample.x[0], lower), frame.place(sample.x[1], upper));
            to >= x && from <= x + width && low >= y && high <= y + height
        };
        all.iter().flat_map(|series| &series.samples).filter(is_hidden).count()
    };
    [[right, top], [left, top], [right, bottom], [left, bottom]]
        .into_iter()
        .min_by_key(hidden)
        .unwrap_or([right, top])
}
