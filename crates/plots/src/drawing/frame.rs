//! A pair of axes at its place on the page.

use svg::node::element::{ClipPath, Group, Path, Rectangle};

use crate::axis::Scale;
use crate::drawing::marks::{self, polyline};
use crate::label::{self, Anchor};
use crate::panel::Panel;

pub(super) const LABEL_FONT: f64 = 16.0;
const TICK_FONT: f64 = 13.0;

/// The box of a panel, whose top left corner is the origin.
pub(super) struct Frame<'a> {
    pub(super) panel: &'a Panel,
    pub(super) width: f64,
    pub(super) height: f64,
    x: Scale,
    y: Scale,
}

impl<'a> Frame<'a> {
    pub(super) fn new(panel: &'a Panel, [width, height]: [f64; 2]) -> Self {
        let edges = panel.series.iter().flat_map(|series| &series.samples).flat_map(|sample| sample.x);
        Self::along(panel.x.scale(edges, false), panel, [width, height])
    }

    /// The frame of the ratio, if the panel has one.
    pub(super) fn ratio(&self, height: f64) -> Option<Self> {
        self.panel.ratio.as_deref().map(|ratio| Self::along(self.x, ratio, [self.width, height]))
    }

    fn along(x: Scale, panel: &'a Panel, [width, height]: [f64; 2]) -> Self {
        let samples = panel.series.iter().flat_map(|series| &series.samples);
        let visible =
            samples.filter(|sample| x.fraction(sample.x[1]) > -1e-9 && x.fraction(sample.x[0]) < 1.0 + 1e-9);
        let y = panel.y.scale(visible.flat_map(|sample| sample.extent().into_iter().chain([sample.y])), true);
        Self { panel, width, height, x, y }
    }

    pub(super) fn place(&self, x: f64, y: f64) -> [f64; 2] {
        [self.width * self.x.fraction(x), self.height * (1.0 - self.y.fraction(y))]
    }

    /// The series in a box with ticks inwards on all four sides. The `id` must be unique on the page.
    pub(super) fn draw(&self, id: &str) -> Group {
        let outline = Rectangle::new().set("width", self.width).set("height", self.height);
        let drawn = self.panel.series.iter().map(|series| marks::draw(series, |x, y| self.place(x, y)));
        Group::new()
            .add(ClipPath::new().set("id", id).add(outline.clone()))
            .add(drawn.fold(Group::new().set("clip-path", format!("url(#{id})")), Group::add))
            .add(self.x_axis())
            .add(self.y_axis())
            .add(outline.set("fill", "none").set("stroke", "black"))
    }

    fn x_axis(&self) -> Group {
        let (mut group, mut ticks, bottom) = (Group::new(), String::new(), self.height);
        // The labels then stand under the ratio.
        let is_labelled = self.panel.ratio.is_none();
        for (fraction, text) in self.x.ticks(self.width / 62.0) {
            let (x, length) = (self.width * fraction, tick_length(text.is_some()));
            ticks += &(polyline([[x, bottom], [x, bottom - length]]) + &polyline([[x, 0.0], [x, length]]));
            if let Some(text) = text.filter(|_| is_labelled) {
                group = group.add(label::text(&text, [x, bottom + 20.0], TICK_FONT, Anchor::Middle));
            }
        }
        if is_labelled {
            let place = [self.width / 2.0, bottom + 43.0];
            group = group.add(label::text(&self.panel.x.label, place, LABEL_FONT, Anchor::Middle));
        }
        group.add(Path::new().set("d", ticks).set("stroke", "black"))
    }

    fn y_axis(&self) -> Group {
        let (mut group, mut ticks, mut widest, right) = (Group::new(), String::new(), 0.0_f64, self.width);
        for (fraction, text) in self.y.ticks((self.height / 38.0).max(4.5)) {
            let (y, length) = (self.height * (1.0 - fraction), tick_length(text.is_some()));
            ticks += &(polyline([[0.0, y], [length, y]]) + &polyline([[right, y], [right - length, y]]));
            if let Some(text) = text {
                widest = widest.max(label::width(&text, TICK_FONT));
                group = group.add(label::text(&text, [-6.0, y + 4.5], TICK_FONT, Anchor::End));
            }
        }
        let name = &self.panel.y.label;
        let size = label::size_to_fit(name, self.height + 10.0, LABEL_FONT);
        let place = [-self.height / 2.0, -18.0 - widest.clamp(36.0, 54.0)];
        // The group is turned and not the text, whose spans some renderers would each turn again.
        let name =
            Group::new().set("transform", "rotate(-90)").add(label::text(name, place, size, Anchor::Middle));
        group.add(name).add(Path::new().set("d", ticks).set("stroke", "black"))
    }
}

fn tick_length(is_major: bool) -> f64 {
    if is_major { 7.0 } else { 3.5 }
}
