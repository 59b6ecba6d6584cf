//! What a run of the generator says about r_c²(1).

use crate::qcd::colour::Colour;

/// A Monte Carlo result with its standard error.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Measured {
    /// The estimate.
    pub value: f64,
    /// One standard deviation.
    pub error: f64,
}

/// What events alone say about r_c²(1) for one a.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Summary {
    /// By colour, as in Table 3.
    pub colours: Colour<Measured>,
    /// For five flavours, with the correlations in its error.
    pub total: Measured,
    /// By colour, from the paper's fit windows, where power corrections have not died out.
    pub paper_windows: Colour<Measured>,
}

impl Summary {
    /// From its fields, in their order.
    #[doc(hidden)]
    pub fn new(colours: Colour<Measured>, total: Measured, paper_windows: Colour<Measured>) -> Self {
        Self { colours, total, paper_windows }
    }
}
