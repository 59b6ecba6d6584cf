//! Lays out a figure and draws it. Lengths are in pixels.

use svg::Document;
use svg::node::element::{Circle, ClipPath, Group, Path, Rectangle};

use crate::axis::Scale;
use crate::legend::legend;
use crate::series::Style;
use crate::{Figure, Layout, Panel, Sample, Series, label};

const FONT: f64 = 17.0;
const TICK_FONT: f64 = 14.0;
const CAPTION_FONT: f64 = 12.0;
/// The space to the left of a frame, above it, to its right and below it.
const MARGINS: [f64; 4] = [88.0, 36.0, 24.0, 56.0];

/// A panel's place on the page.
pub(crate) struct Frame {
    pub(crate) left: f64,
    pub(crate) top: f64,
    pub(crate) width: f64,
    pub(crate) height: f64,
    x: Scale,
    y: Scale,
}

impl Frame {
    fn new(panel: &Panel, [left, top, width, height]: [f64; 4]) -> Self {
        let samples = || panel.series.iter().flat_map(|series| &series.samples);
        let x = panel.x.scale(samples().flat_map(|sample| sample.x), false);
        let visible = samples().filter(|sample| (-1e-9..=1.0 + 1e-9).contains(&x.fraction(sample.centre())));
        let y = panel.y.scale(visible.flat_map(|sample| sample.extent().into_iter().chain([sample.y])), true);
        Self { left, top, width, height, x, y }
    }

    pub(crate) fn place(&self, x: f64, y: f64) -> [f64; 2] {
        [self.left + self.width * self.x.fraction(x), self.top + self.height * (1.0 - self.y.fraction(y))]
    }

    fn outline(&self) -> Rectangle {
        Rectangle::new()
            .set("x", self.left)
            .set("y", self.top)
            .set("width", self.width)
            .set("height", self.height)
    }
}

pub(crate) fn figure(figure: &Figure) -> String {
    let [left, top, right, bottom] = MARGINS;
    let place = |n: usize| match figure.layout {
        Layout::Ratio if n == 0 => [left, top, 600.0, 360.0],
        Layout::Ratio => [left, top + 372.0, 600.0, 130.0],
        Layout::Grid(columns) => {
            let (width, height) = if figure.panels.len() == 1 { (600.0, 420.0) } else { (430.0, 290.0) };
            let (column, row) = ((n % columns) as f64, (n / columns) as f64);
            [left + column * (left + width + right), top + row * (top + height + bottom), width, height]
        }
    };
    let mut frames =
        Vec::from_iter(figure.panels.iter().enumerate().map(|(n, panel)| Frame::new(panel, place(n))));
    if let (Layout::Ratio, [main, ratio]) = (figure.layout, &mut frames[..]) {
        ratio.x = main.x;
    }
    let width = frames.iter().map(|frame| frame.left + frame.width + right).fold(left, f64::max);
    let foot = frames.iter().map(|frame| frame.top + frame.height + bottom).fold(top, f64::max);
    let height = foot + 1.5 * CAPTION_FONT * figure.caption.len() as f64 + 4.0;

    let mut page = Document::new()
        .set("width", width)
        .set("height", height)
        .set("viewBox", (0.0, 0.0, width, height))
        .set("font-family", "Helvetica, Arial, sans-serif")
        .add(Rectangle::new().set("width", width).set("height", height).set("fill", "white"));
    for (n, (panel, frame)) in figure.panels.iter().zip(&frames).enumerate() {
        let shares_x_axis = figure.layout == Layout::Ratio && n == 0;
        page = page.add(draw_panel(panel, frame, &format!("frame{n}"))).add(draw_axes(
            panel,
            frame,
            !shares_x_axis,
        ));
    }
    for (n, line) in figure.caption.iter().enumerate() {
        let size = label::size_to_fit(line, width - left, CAPTION_FONT);
        page = page.add(
            label::text(line, [left, foot + CAPTION_FONT * (1.5 * n as f64 + 0.8)], size, "start")
                .set("fill", "#444"),
        );
    }
    format!("{page}\n")
}

fn draw_panel(panel: &Panel, frame: &Frame, id: &str) -> Group {
    let clipped = Group::new().set("clip-path", format!("url(#{id})"));
    let drawn = panel
        .series
        .iter()
        .fold(clipped, |group, series| group.add(draw_series(series, |x, y| frame.place(x, y))));
    let size = label::size_to_fit(&panel.title, frame.width, FONT);
    Group::new()
        .add(ClipPath::new().set("id", id).add(frame.outline()))
        .add(drawn)
        .add(legend(&panel.series, frame))
        .add(label::text(&panel.title, [frame.left, frame.top - 10.0], size, "start"))
}

/// A box with ticks inwards on all four sides.
fn draw_axes(panel: &Panel, frame: &Frame, labels_x: bool) -> Group {
    let &Frame { left, top, width, height, .. } = frame;
    let (right, bottom) = (left + width, top + height);
    let (mut group, mut ticks, mut widest) = (Group::new(), String::new(), 0.0_f64);
    let length = |label: &Option<String>| if label.is_some() { 7.0 } else { 3.5 };
    for (fraction, text) in frame.x.ticks(width / 62.0) {
        let (x, length) = (left + width * fraction, length(&text));
        ticks += &(polyline([[x, bottom], [x, bottom - length]]) + &polyline([[x, top], [x, top + length]]));
        if let Some(text) = text.filter(|_| labels_x) {
            group = group.add(label::text(&text, [x, bottom + 20.0], TICK_FONT, "middle"));
        }
    }
    for (fraction, text) in frame.y.ticks(height / 38.0) {
        let (y, length) = (bottom - height * fraction, length(&text));
        ticks += &(polyline([[left, y], [left + length, y]]) + &polyline([[right, y], [right - length, y]]));
        if let Some(text) = text {
            widest = widest.max(label::width(&text, TICK_FONT));
            group = group.add(label::text(&text, [left - 6.0, y + 5.0], TICK_FONT, "end"));
        }
    }
    if labels_x {
        group = group.add(label::text(&panel.x.label, [left + width / 2.0, bottom + 43.0], FONT, "middle"));
    }
    let (x, y) = ((left - 18.0 - widest.clamp(36.0, 54.0)).round(), (top + height / 2.0).round());
    group
        .add(
            label::text(&panel.y.label, [x, y], FONT, "middle")
                .set("transform", format!("rotate(-90 {x} {y})")),
        )
        .add(Path::new().set("d", ticks).set("stroke", "black"))
        .add(frame.outline().set("fill", "none").set("stroke", "black"))
}

pub(crate) fn draw_series(series: &Series, place: impl Fn(f64, f64) -> [f64; 2]) -> Group {
    let group = Group::new().set("fill", series.ink.code()).set("stroke", series.ink.code());
    if series.style == Style::Markers {
        return series.samples.iter().fold(group, |group, sample| {
            let ends @ [[left, level], [right, _]] = sample.x.map(|x| place(x, sample.y));
            let middle = left.midpoint(right);
            let bars =
                polyline(ends) + &polyline(sample.extent().map(|y| [middle, place(sample.x[0], y)[1]]));
            let [cx, cy] = [middle, level].map(|coordinate| format!("{coordinate:.1}"));
            group.add(Path::new().set("d", bars)).add(Circle::new().set("cx", cx).set("cy", cy).set("r", 2.2))
        });
    }
    // A gap between bins breaks the line.
    let stretches = || {
        series.samples.chunk_by(|left, right| left.x[0] == left.x[1] || (left.x[1] - right.x[0]).abs() < 1e-9)
    };
    let trace = |samples: &[Sample], height: &dyn Fn(&Sample) -> f64| {
        let mut points =
            Vec::from_iter(samples.iter().flat_map(|sample| sample.x.map(|x| place(x, height(sample)))));
        points.dedup();
        points
    };
    let outline = |samples| {
        let [lower, upper] = [0, 1].map(|side| trace(samples, &|sample| sample.extent()[side]));
        polyline(lower.into_iter().chain(upper.into_iter().rev())) + "Z"
    };
    let band = || {
        Path::new()
            .set("d", stretches().map(outline).collect::<String>())
            .set("stroke", "none")
            .set("opacity", 0.3)
    };
    let line = Path::new()
        .set("d", stretches().map(|samples| polyline(trace(samples, &|sample| sample.y))).collect::<String>())
        .set("fill", "none")
        .set("stroke-width", 1.7)
        .set("stroke-linejoin", "round")
        .set("stroke-dasharray", if series.style == Style::Dashed { "6 4" } else { "none" });
    if series.has_bounds() { group.add(band()).add(line) } else { group.add(line) }
}

fn polyline(points: impl IntoIterator<Item = [f64; 2]>) -> String {
    let step = |(n, [x, y]): (usize, [f64; 2])| format!("{}{x:.1},{y:.1}", if n == 0 { 'M' } else { 'L' });
    points.into_iter().enumerate().map(step).collect()
}
