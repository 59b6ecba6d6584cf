//! Lines, bands and markers.

use svg::node::element::{Circle, Group, Path};

use crate::series::{Sample, Series, Style};

/// `place` turns the values of a sample into a point of the page.
pub(super) fn draw(series: &Series, place: impl Fn(f64, f64) -> [f64; 2]) -> Group {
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
    let edges = |samples| [0, 1].map(|side| trace(samples, &|sample| sample.extent()[side]));
    let outline = |samples| {
        let [lower, upper] = edges(samples);
        polyline(lower.into_iter().chain(upper.into_iter().rev())) + "Z"
    };
    let band = || {
        if series.is_hollow {
            let edges = stretches().flat_map(|samples| edges(samples).map(polyline));
            Path::new().set("d", edges.collect::<String>()).set("fill", "none").set("stroke-dasharray", "2 3")
        } else {
            let area = Path::new().set("d", stretches().map(outline).collect::<String>());
            area.set("stroke", "none").set("fill-opacity", 0.3)
        }
    };
    let line = Path::new()
        .set("d", stretches().map(|samples| polyline(trace(samples, &|sample| sample.y))).collect::<String>())
        .set("fill", "none")
        .set("stroke-width", 1.7)
        .set("stroke-linejoin", "round");
    let line = if series.style == Style::Dashed { line.set("stroke-dasharray", "6 4") } else { line };
    if series.has_bounds() { group.add(band()).add(line) } else { group.add(line) }
}

pub(super) fn polyline(points: impl IntoIterator<Item = [f64; 2]>) -> String {
    let step = |(n, [x, y]): (usize, [f64; 2])| format!("{}{x:.1},{y:.1}", if n == 0 { 'M' } else { 'L' });
    points.into_iter().enumerate().map(step).collect()
}
