//! Observables behind a trait object, so that a new one does not compile the matrix elements again.

use crate::observables::Observables;
use crate::partons::{Four, Three};
use crate::simd::stage::{Batch, Instructions, Row, Stage};

/// Writes a row of values for each observable.
pub(crate) trait Measure: Sync {
    fn three(&self, instructions: Instructions, events: &Three<Row>, values: &mut [Row]);
    fn four(&self, instructions: Instructions, events: &Four<Row>, values: &mut [Row]);
}

impl<O: Observables> Measure for O {
    fn three(&self, instructions: Instructions, events: &Three<Row>, values: &mut [Row]) {
        instructions.run(Measuring { observables: self, events, values });
    }

    fn four(&self, instructions: Instructions, events: &Four<Row>, values: &mut [Row]) {
        instructions.run(Measuring { observables: self, events, values });
    }
}

struct Measuring<'a, O, E> {
    observables: &'a O,
    events: &'a E,
    values: &'a mut [Row],
}

/// Moves partons between rows and lanes.
macro_rules! in_rows {
    ($partons:ident { $($invariant:ident),* }) => {
        impl $partons<Row> {
            #[inline(always)]
            pub(crate) fn store<T: Batch>(&mut self, partons: $partons<T>, lane: usize) {
                $(partons.$invariant.store(&mut self.$invariant, lane);)*
            }
        }

        impl<O: Observables> Stage for Measuring<'_, O, $partons<Row>> {
            #[inline(always)]
            fn run<T: Batch>(&mut self, lane: usize) {
                let event = $partons { $($invariant: T::load(&self.events.$invariant, lane)),* };
                let rows = &mut *self.values;
                self.observables.measure(event, #[inline(always)] |index, value| value.store(&mut rows[index], lane));
            }
        }
    };
}

in_rows!(Three { y12, y13, y23 });
in_rows!(Four { s12, s13, s14, s23, s24, s34 });
