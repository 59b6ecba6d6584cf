//! The points at which a fault shows best, and differs most from every other.

use std::fmt;

use anyhow::{Result, ensure};
use numerics::Exact;
use physics::{Coefficient, Order};
use reports::options::{Angularities, Group};
use reports::{Cell, Options, Table};

use super::hypothesis::{Convention, Hypothesis};
use super::quantity::{Explained, Place, Quantity};
use super::setup::{Setup, SetupOptions};

/// Thrust, and a value for which 1, 2, 1 − a and 2 − a all differ.
const ANGULARITIES: [&str; 2] = ["0", "-0.5"];
const ORDERS: [Order; 4] = [Order::Nll, Order::NllPrime, Order::Nnll, Order::NnllPrime];
const ENERGIES: [&str; 3] = ["35", "91.1876", "500"];
const TAUS: [&str; 9] = ["0.005", "0.01", "0.02", "0.03", "0.05", "0.08", "0.12", "0.2", "0.3"];
const POINTS_FOR_EACH_A: usize = 16;

/// Below this Qτ in GeV a wrong coupling may reach its Landau pole, and give no number at all.
const LOWEST_SOFT_SCALE: f64 = 1.5;
const SMALLEST_CUMULANT: f64 = 0.01;

/// The largest effect of each suspect, in units of the precision that the choice of points aims at.
const SIGNAL: f64 = 1e3;

/// A point at which a cumulant could be asked for.
pub(super) struct Candidate {
    pub(super) setup: usize,
    pub(super) place: Place,
    order: Option<Order>,
    q: Exact,
    cumulant: f64,
}

impl fmt::Display for Candidate {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.order.iter().try_for_each(|order| write!(formatter, "order = {order}, "))?;
        write!(formatter, "q = {}, {}", self.q, self.place)
    }
}

/// A grid in the order, Q and τ, with all other options as in one set-up.
pub(super) struct Candidates {
    pub(super) setups: Vec<Setup>,
    pub(super) points: Vec<Candidate>,
}

impl Candidates {
    /// With no `orders` it keeps that of the set-up. Points that give no sound number are left out.
    pub(super) fn new(like: &Setup, orders: &[Order], only_q: Option<&Exact>) -> Self {
        let exact =
            |texts: &[&str]| Vec::from_iter(texts.iter().filter_map(|text| text.parse::<Exact>().ok()));
        let orders = if orders.is_empty() { vec![None] } else { orders.iter().copied().map(Some).collect() };
        let (mut setups, mut points) = (Vec::new(), Vec::new());
        for order in orders {
            for q in only_q.map_or_else(|| exact(&ENERGIES), |q| vec![q.clone()]) {
                let options = order
                    .into_iter()
                    .fold(like.options.clone().with("q", &q), |options, order| options.with("order", order));
                let Ok(setup) = Setup::new(&options, Quantity::Cumulant, std::slice::from_ref(like)) else {
                    continue;
                };
                for tau in
                    exact(&TAUS).into_iter().filter(|tau| tau.to_f64() * q.to_f64() >= LOWEST_SOFT_SCALE)
                {
                    let place = Place::at(tau);
                    let cumulant = Quantity::Cumulant
                        .of(&setup.prediction, &place, &mut Explained::new())
                        .unwrap_or(0.0);
                    if cumulant > SMALLEST_CUMULANT {
                        points.push(Candidate { setup: setups.len(), place, order, q: q.clone(), cumulant });
                    }
                }
                setups.push(setup);
            }
        }
        Self { setups, points }
    }

    /// For each point, how each coefficient and convention changes ln σ there.
    fn effects(&self) -> Vec<Vec<f64>> {
        let effect = |conventions: &[Convention], coefficient: Option<Coefficient>| {
            let ours =
                coefficient.and_then(|name| Some((name, self.setups.last()?.prediction.coefficient(name)?)));
            let shifted = ours.map(|(name, ours)| (name, ours + 0.01 * ours.abs().max(1.0)));
            let mut hypothesis = Hypothesis::new(&self.setups, conventions, shifted);
            let changes = Vec::from_iter(self.points.iter().map(|point| {
                let changed = hypothesis.value(point.setup, Quantity::Cumulant, &point.place);
                changed.map_or(0.0, |changed| changed / point.cumulant - 1.0)
            }));
            let largest = changes.iter().fold(0.0, |largest, change| change.abs().max(largest));
            (largest > 1e-11).then(|| Vec::from_iter(changes.iter().map(|change| SIGNAL * change / largest)))
        };
        let conventions = Convention::ALL.iter().map(|&convention| effect(&[convention], None));
        let coefficients = Coefficient::ALL.iter().map(|&name| effect(&[], Some(name)));
        let by_suspect = Vec::from_iter(conventions.chain(coefficients).flatten());
        (0..self.points.len())
            .map(|point| by_suspect.iter().map(|changes| changes[point]).collect())
            .collect()
    }
}

/// Picks rows one by one, each time the one that adds most to det(1 + Σ v vᵀ): a greedy D-optimal design.
fn most_informative(mut rows: Vec<Vec<f64>>, count: usize) -> Vec<usize> {
    let dot =
        |left: &[f64], right: &[f64]| left.iter().zip(right).map(|(left, right)| left * right).sum::<f64>();
    let (mut left, mut chosen) = (Vec::from_iter(0..rows.len()), Vec::new());
    while chosen.len() < count && !left.is_empty() {
        left.sort_by(|&first, &second| {
            dot(&rows[first], &rows[first]).total_cmp(&dot(&rows[second], &rows[second]))
        });
        chosen.extend(left.pop());
        // Multiplying by (1 + v vᵀ)^(−1/2) leaves of each row what the chosen one does not tell.
        let best = rows[chosen[chosen.len() - 1]].clone();
        let root = (1.0 + dot(&best, &best)).sqrt();
        for row in &mut rows {
            let share = dot(row, &best) / (root * (root + 1.0));
            row.iter_mut().zip(&best).for_each(|(entry, best)| *entry -= share * best);
        }
    }
    chosen.sort_unstable();
    chosen
}

/// A table of `a`, `order`, `q` and `tau`, with an empty column `cumulant` for the other code to fill in.
///
/// The points suit the `options` of a prediction, which the check must be given again. Those of `a`, `order`
/// and `q` that are among them are kept fixed.
///
/// # Errors
/// If the options give no prediction.
pub fn template(options: &Options) -> Result<Table> {
    let mut table = Table::new(["a", "order", "q", "tau", "cumulant"]);
    let has_order = options.has("order") || options.has("rules");
    let given = SetupOptions::read(options)?.a.map(|Angularities(values)| values);
    let values = given.unwrap_or_else(|| ANGULARITIES.iter().filter_map(|a| a.parse().ok()).collect());
    for (index, a) in values.iter().enumerate() {
        let setup = match Setup::new(&options.clone().with("a", a), Quantity::Cumulant, &[]) {
            // N³LL exists for thrust alone.
            Err(_) if index > 0 && !options.has("a") => continue,
            setup => setup?,
        };
        let q = options.has("q").then(|| setup.prediction.settings().energy());
        let candidates = Candidates::new(&setup, if has_order { &[] } else { &ORDERS }, q);
        ensure!(
            !candidates.points.is_empty(),
            "these options give no cumulant above {SMALLEST_CUMULANT} at a = {a}"
        );
        for index in most_informative(candidates.effects(), POINTS_FOR_EACH_A) {
            let Candidate { order, q, place, .. } = &candidates.points[index];
            let order = order.or_else(|| options.get("order")?.text().ok()?.parse().ok());
            table.push([
                a.into(),
                order.map(|order| order.to_string()).into(),
                q.into(),
                place.tau.as_ref().into(),
                Cell::Missing,
            ]);
        }
    }
    Ok(table)
}
