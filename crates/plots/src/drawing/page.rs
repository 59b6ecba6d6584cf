//! Lays the panels out in rows.

use svg::Document;
use svg::node::element::{Group, Rectangle};

use crate::drawing::frame::{Frame, LABEL_FONT};
use crate::drawing::legend::Legend;
use crate::font;
use crate::label::{self, Anchor};
use crate::panel::Panel;

const CAPTION_FONT: f64 = 11.0;
/// The space around a frame.
const LEFT: f64 = 88.0;
const TOP: f64 = 36.0;
const RIGHT: f64 = 24.0;
const BOTTOM: f64 = 56.0;
/// The height of a ratio's frame, and the gap above it.
const RATIO: f64 = 130.0;
const RATIO_GAP: f64 = 14.0;

pub(crate) fn draw(panels: &[Panel], columns: usize, caption: &[String]) -> String {
    let size = match panels {
        [Panel { ratio: Some(_), .. }] => [600.0, 360.0],
        [_] => [600.0, 420.0],
        _ => [430.0, 290.0],
    };
    let column_width = LEFT + size[0] + RIGHT;
    let width = column_width * columns.min(panels.len()).max(1) as f64;
    let (mut content, mut top) = (Group::new(), 0.0);

    let shared = shared_legend(panels);
    if let Some(legend) = &shared {
        let (legend, height) = legend.in_rows(width - LEFT - RIGHT);
        (content, top) = (content.add(moved(legend, [LEFT, 8.0])), height + 4.0);
    }
    for (row, panels) in panels.chunks(columns).enumerate() {
        let cell =
            |(column, panel)| Cell::new(&Frame::new(panel, size), row * columns + column, shared.is_none());
        let cells = Vec::from_iter(panels.iter().enumerate().map(cell));
        top += cells.iter().map(|cell| cell.above).fold(0.0, f64::max);
        let below = cells.iter().map(|cell| cell.below).fold(0.0, f64::max);
        for (column, cell) in cells.into_iter().enumerate() {
            content = content.add(moved(cell.drawing, [LEFT + column_width * column as f64, top]));
        }
        top += below;
    }
    for line in caption {
        let size = label::size_to_fit(line, width - LEFT - 4.0, CAPTION_FONT);
        let text = label::text(line, [LEFT, top + CAPTION_FONT], size, Anchor::Start);
        (content, top) = (content.add(Group::new().set("fill", "#444").add(text)), top + 1.6 * CAPTION_FONT);
    }

    let height = (top + 4.0).ceil();
    let page = Document::new()
        .set("width", width)
        .set("height", height)
        .set("viewBox", (0.0, 0.0, width, height))
        .set("font-family", format!("{}, {}", font::FAMILY, font::FALLBACKS))
        .add(Rectangle::new().set("width", width).set("height", height).set("fill", "white"))
        .add(content);
    format!("{page}\n")
}

fn shared_legend(panels: &[Panel]) -> Option<Legend<'_>> {
    let (first, others) = panels.split_first().filter(|(_, others)| !others.is_empty())?;
    Some(Legend::of(first)).filter(|legend| others.iter().all(|other| legend.looks_like(&Legend::of(other))))
}

/// A panel with its title, legend and ratio, and how far it reaches from the top of its frame.
struct Cell {
    drawing: Group,
    above: f64,
    below: f64,
}

impl Cell {
    fn new(frame: &Frame, number: usize, with_legend: bool) -> Self {
        let (mut drawing, mut raised, mut below) =
            (frame.draw(&format!("frame{number}")), 0.0, frame.height + BOTTOM);
        if let Some(ratio) = frame.ratio(RATIO) {
            drawing =
                drawing.add(moved(ratio.draw(&format!("ratio{number}")), [0.0, frame.height + RATIO_GAP]));
            below += RATIO_GAP + RATIO;
        }
        if with_legend {
            let legend = Legend::of(frame.panel);
            drawing = drawing.add(legend.inside(frame).unwrap_or_else(|| {
                let (rows, height) = legend.in_rows(frame.width);
                raised = height;
                moved(rows, [0.0, -height - 3.0])
            }));
        }
        let title = &frame.panel.title;
        let size = label::size_to_fit(title, frame.width, LABEL_FONT);
        let drawing = drawing.add(label::text(title, [0.0, -raised - 10.0], size, Anchor::Start));
        Self { drawing, above: TOP + raised, below }
    }
}

fn moved(group: Group, [x, y]: [f64; 2]) -> Group {
    Group::new().set("transform", format!("translate({x:.0} {y:.0})")).add(group)
}
