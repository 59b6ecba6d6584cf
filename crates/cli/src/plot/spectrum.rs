//! The plot of `predict`.

use clap::{Args, ValueEnum};
use physics::Settings;
use verify::{Cell, Table};

use super::theory::{Quantity, accuracy, caption};
use super::{Axis, Figure, Ink, Panel, Sample, Series};

#[derive(Clone, Copy, Debug, PartialEq, ValueEnum)]
enum Spacing {
    Linear,
    Log,
}

#[derive(Args, Clone, Debug, Default)]
pub(crate) struct SpectrumFlags {
    /// What the plot shows [default: distribution]
    #[arg(long, value_name = "WHAT", requires = "plot", conflicts_with = "bins")]
    plot_quantity: Option<Quantity>,
    /// The plot's vertical axis [default: log for the distribution]
    #[arg(long, value_name = "SCALE", requires = "plot")]
    plot_scale: Option<Spacing>,
}

/// Draws a table of `verify::tables::prediction::predict`, whose curves have these `rules`.
pub(crate) fn draw(
    table: &Table,
    rules: &[physics::Rules],
    settings: &Settings,
    flags: &SpectrumFlags,
) -> Figure {
    let quantity = flags.plot_quantity.unwrap_or_default();
    let [values, lower, upper]: [&[&str]; 3] = match quantity {
        Quantity::Distribution => [&["distribution", "value"], &["lower"], &["upper"]],
        Quantity::Cumulant => [&["cumulant"], &["cumulant_lower"], &["cumulant_upper"]],
    };
    let sample = |row: &Vec<Cell>| {
        let get = |keys: &[&str]| {
            row[table.columns().iter().position(|key| keys.contains(&key.as_str()))?].to_f64()
        };
        let sample = Sample::bin(get(&["tau", "low"])?, get(&["tau", "high"])?, get(values)?);
        Some(get(lower).zip(get(upper)).map_or(sample, |(lower, upper)| sample.between(lower, upper)))
    };
    let is_uniform = rules.windows(2).all(|pair| pair[0] == pair[1]);
    let curves = table.rows().chunk_by(|left, right| left[0] == right[0]).zip(rules).enumerate().map(
        |(n, (rows, &rules))| {
            let mut samples = Vec::from_iter(rows.iter().filter_map(sample));
            samples.sort_by(|left, right| left.centre().total_cmp(&right.centre()));
            let name = format!("a = {}", rows[0][0]).replace('-', "−");
            let name = if is_uniform { name } else { format!("{name}, {}", accuracy(rules)) };
            if samples.len() == 1 {
                Series::markers(name, Ink::nth(n), samples)
            } else {
                Series::line(name, Ink::nth(n), samples)
            }
        },
    );
    let curves = Vec::from_iter(curves);

    let label = quantity.label(settings.normalised_to());
    let is_log =
        flags.plot_scale.map_or(quantity == Quantity::Distribution, |spacing| spacing == Spacing::Log);
    let y = if is_log { Axis::log(label) } else { Axis::linear(label) };
    let order = rules.first().filter(|_| is_uniform).map_or(String::new(), |&rules| accuracy(rules) + ", ");
    let title = format!("{order}Q = {} GeV", settings.energy());
    Figure::single(Panel::new(title, Axis::linear("τ_{a}"), y).with(curves)).caption(caption(settings))
}
