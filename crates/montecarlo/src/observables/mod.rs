//! What is measured on each event.

pub(crate) mod angularities;
pub(crate) mod event;

use crate::observables::event::Event;
use crate::simd::value::Value;

/// Event shapes that are measured on the same events.
///
/// Each must be infrared and collinear safe, blind to flavour, positive, and zero for two partons.
/// Its rounding error sets the smallest value at which its spectrum means anything.
pub trait Observables: Sync {
    /// For each event shape, its largest value with three partons. The bins are finest around it.
    /// Four partons may reach up to 2.7 times as much.
    fn endpoints(&self) -> Vec<f64>;

    /// Calls `record` with the index and the value of each event shape.
    ///
    /// Mark the implementation `#[inline(always)]`, or it will not get the SIMD instructions.
    fn measure<T: Value>(&self, event: impl Event<T>, record: impl FnMut(usize, T));
}
