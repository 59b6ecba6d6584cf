//! The inner loop: some of one replica's points, turned into histograms.

use std::f64::consts::PI;
use std::ops::Range;

use numerics::lanes::WIDTH;
use numerics::special::Special;
use physics::Colour;

use crate::partons::{Four, Three};
use crate::results::histogram::Histogram;
use crate::sampling::measure::Measure;
use crate::sampling::sobol::Sobol;
use crate::simd::stage::{Batch, Instructions, Row, Stage};
use crate::subtraction::{born, gluon, quark};

/// The points that a replica spends in one round on the quark channel.
pub(crate) const QUARK_POINTS: u64 = 1024;
/// The same for the gluon channel.
pub(crate) const GLUON_POINTS: u64 = 1024;
/// The same for three partons. Two dimensions converge much faster than five.
const BORN_POINTS: u64 = 128;

/// The weights of a column that a channel does not fill.
const NONE: Row = [0.0; WIDTH];

/// Some rounds of one replica.
pub(crate) struct Block<'a> {
    pub(crate) observables: &'a dyn Measure,
    pub(crate) endpoints: &'a [f64],
    pub(crate) instructions: Instructions,
    pub(crate) seed: u64,
    pub(crate) cut: f64,
    pub(crate) replica: usize,
    pub(crate) rounds: Range<u64>,
}

impl Block<'_> {
    /// One histogram for each observable. Each round adds one estimate of the cross section to it.
    pub(crate) fn histograms(&self) -> Vec<Histogram> {
        let Self { observables, instructions, .. } = *self;
        let mut histograms: Vec<_> = self.endpoints.iter().map(|_| Histogram::new()).collect();
        let mut values = vec![Row::default(); histograms.len()];
        let mut second_values = values.clone();
        let mut sample = WeightedEvents::default();
        macro_rules! fill {
            ($first_row:expr, $weights:expr) => {
                instructions.run(Fill::<$first_row, _> {
                    histograms: &mut histograms,
                    endpoints: self.endpoints,
                    values: &mut values,
                    weights: $weights,
                })
            };
        }

        for coordinates in self.points(0, QUARK_POINTS) {
            instructions.run(QuarkChannel(&coordinates, &mut sample));
            let WeightedEvents { four, three: [first, second], weights: [real, counter, ..] } = &sample;
            observables.four(instructions, four, &mut values);
            fill!(0, [[&NONE, real]]);
            observables.three(instructions, first, &mut values);
            observables.three(instructions, second, &mut second_values);
            for (value, second) in values.as_flattened_mut().iter_mut().zip(second_values.as_flattened()) {
                *value += second;
            }
            fill!(0, [[&NONE, counter]]);
        }

        for mut coordinates in self.points(1, GLUON_POINTS) {
            // The matrix elements lose two digits for each one that the radius shrinks.
            coordinates[1] = coordinates[1].map(|radius| radius.max(self.cut));
            instructions.run(GluonChannel(&coordinates, &mut sample));
            let WeightedEvents { four, three: [parents, _], weights: [cf, ca, nf, counter_ca, counter_nf] } =
                &sample;
            observables.four(instructions, four, &mut values);
            fill!(0, [[&NONE, cf], [ca, nf]]);
            observables.three(instructions, parents, &mut values);
            fill!(1, [[counter_ca, counter_nf]]);
        }

        for coordinates in self.points(2, BORN_POINTS) {
            instructions.run(BornChannel(&coordinates, &mut sample));
            let WeightedEvents { three: [partons, _], weights: [first_order, cf, ca, nf, _], .. } = &sample;
            observables.three(instructions, partons, &mut values);
            fill!(0, [[first_order, cf], [ca, nf]]);
        }
        histograms
    }

    fn points<const D: usize>(&self, channel: u64, per_round: u64) -> impl Iterator<Item = [Row; D]> {
        let (sobol, margin) = (Sobol::new(self.seed, 3 * self.replica as u64 + channel), self.cut * self.cut);
        let rows = (self.rounds.end - self.rounds.start) * per_round / WIDTH as u64;
        sobol.rows(self.rounds.start * per_round, margin).take(rows as usize)
    }
}

/// What a channel hands on. Counter-events have their sign.
#[derive(Default)]
struct WeightedEvents {
    four: Four<Row>,
    three: [Three<Row>; 2],
    weights: [Row; 5],
}

struct QuarkChannel<'a>(&'a [Row; 5], &'a mut WeightedEvents);

impl Stage for QuarkChannel<'_> {
    #[inline(always)]
    fn run<T: Batch>(&mut self, lane: usize) {
        let (point, share) =
            (quark::sample(T::load_all(self.0, lane)), T::decimal(1.0 / QUARK_POINTS as f64));
        self.1.four.store(point.partons, lane);
        self.1.three[0].store(point.emissions[0], lane);
        self.1.three[1].store(point.emissions[1], lane);
        T::store_all(&[share * point.weight, -share * point.counterweight], &mut self.1.weights, lane);
    }
}

struct GluonChannel<'a>(&'a [Row; 5], &'a mut WeightedEvents);

impl Stage for GluonChannel<'_> {
    #[inline(always)]
    fn run<T: Batch>(&mut self, lane: usize) {
        let (point, share) =
            (gluon::sample(T::load_all(self.0, lane)), T::decimal(1.0 / GLUON_POINTS as f64));
        self.1.four.store(point.partons, lane);
        self.1.three[0].store(point.parents, lane);
        let (Colour { cf, ca, nf }, counter) = (point.weight, point.counterweight);
        let weights = [share * cf, share * ca, share * nf, -share * counter.ca, -share * counter.nf];
        T::store_all(&weights, &mut self.1.weights, lane);
    }
}

struct BornChannel<'a>(&'a [Row; 2], &'a mut WeightedEvents);

impl Stage for BornChannel<'_> {
    #[inline(always)]
    fn run<T: Batch>(&mut self, lane: usize) {
        #[inline(always)]
        fn dilog<T: Batch>(x: T) -> T {
            let mut row = Row::default();
            x.store(&mut row, 0);
            row[..T::LANES].iter_mut().for_each(|x| *x = x.dilog());
            T::load(&row, 0)
        }

        let point = born::sample(T::load_all(self.0, lane), T::decimal(PI * PI), dilog);
        let (Colour { cf, ca, nf }, share) = (point.second_order, T::decimal(1.0 / BORN_POINTS as f64));
        self.1.three[0].store(point.partons, lane);
        T::store_all(
            &[share * point.first_order, share * cf, share * ca, share * nf],
            &mut self.1.weights,
            lane,
        );
    }
}

/// Adds the weights of `R` pairs of columns, from pair `FIRST` on, to each histogram. It uses up the values.
struct Fill<'a, const FIRST: usize, const R: usize> {
    histograms: &'a mut [Histogram],
    endpoints: &'a [f64],
    values: &'a mut [Row],
    weights: [[&'a Row; 2]; R],
}

impl<const FIRST: usize, const R: usize> Stage for Fill<'_, FIRST, R> {
    #[inline(always)]
    fn run<T: Batch>(&mut self, lane: usize) {
        for (row, endpoint) in self.values.iter_mut().zip(self.endpoints) {
            (T::load(row, lane) * T::decimal(1.0 / endpoint)).ln().store(row, lane);
        }
        let mut weights = [[Row::default(); R]; WIDTH];
        for (event, rows) in weights.iter_mut().enumerate().skip(lane).take(T::LANES) {
            for (row, [left, right]) in rows.iter_mut().zip(self.weights) {
                let (left, right) = (left[event], right[event]);
                *row = [left, left, left, left, right, right, right, right];
            }
        }
        for (histogram, row) in self.histograms.iter_mut().zip(&*self.values) {
            histogram.fill(T::load(row, lane), FIRST, &weights[lane..]);
        }
    }
}
