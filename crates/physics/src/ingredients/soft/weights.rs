//! The correlated emission of two soft partons, averaged over their azimuth.
//!
//! x = e^(−|Δη|) holds their distance in rapidity, and y is the ratio of their transverse momenta.

use numeric_literals::replace_float_literals;
use numerics::Number;

/// The weight w + εv in d = 4 − 2ε, each as [C_A, T_F n_f]. w is that of Eq. 2.34.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Weights<T> {
    pub(crate) w: [T; 2],
    pub(crate) v: [T; 2],
}

/// What the weights need of x alone.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Separation<T> {
    x: T,
    /// 1/(1 − x²).
    pole: T,
    /// ln(1 − x²).
    log: T,
}

#[replace_float_literals(T::decimal(literal))]
impl<T: Number> Separation<T> {
    /// `complement` is 1 − x, to full relative precision.
    #[inline(always)]
    pub(crate) fn new(x: T, complement: T) -> Self {
        let gap = complement * (1.0 + x);
        // At small x the second term restores what rounding took from the gap; it is negligible elsewhere.
        let log = gap.ln() + gap * ((1.0 - gap) - x.square());
        Self { x, pole: 1.0 / gap, log }
    }

    /// The weights at (x, y), for the measure dx dy on the unit square.
    #[inline(always)]
    pub(crate) fn weights(&self, y: T) -> Weights<T> {
        let Self { x, pole, log } = *self;
        let (xy, even) = (x * y, 1.0 + y.square());
        let r = (x + y) * (1.0 + xy);
        let n = x * even + r;
        let common = 32.0 * x * pole / r.square();
        let w_ca = common * x * (even + xy) * n / y;
        let w_nf = 2.0 * common * x * even;
        let v_ca = -2.0 * log * (w_ca + 16.0 * n / (xy * r)) + common * y * (3.0 * x.square() - 1.0);
        let v_nf = -2.0 * log * w_nf - 8.0 * common * x * xy;
        Weights { w: [w_ca, w_nf], v: [v_ca, v_nf] }
    }
}
