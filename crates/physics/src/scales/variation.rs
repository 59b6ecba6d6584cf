//! The parameters of Table 7, and the two ways to vary them (Sec. 5.2).

use std::array;
use std::collections::BTreeMap;
use std::ops::{Index, IndexMut, RangeInclusive};

use numeric_literals::replace_float_literals;
use numerics::Real;
use rand::{Rng, SeedableRng};
use rand_chacha::ChaCha8Rng;

/// A parameter of Table 7.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum Parameter {
    /// e_H = μ_H/Q, Eq. (5.8a).
    EH,
    /// e_J, which moves the jet scale, Eq. (5.8c).
    EJ,
    /// e_S, which moves the soft scale and R, Eq. (5.8b).
    ES,
    /// n₀ in GeV, which sets t₀, Eq. (5.7).
    N0,
    /// n₁ in GeV, which sets t₁.
    N1,
    /// n₂, which sets t₂.
    N2,
    /// n₃, which sets t₃.
    N3,
    /// μ₀ in GeV, where the soft scale freezes, Eq. (5.4).
    Mu0,
    /// R₀ in GeV, where R freezes, Eq. (5.9).
    R0,
    /// r, the slope of the running scale in units of 1/τ_sph, Eq. (5.4).
    Slope,
    /// δc_J², the shift of the jet constant in units of its error, Eq. (5.12).
    DeltaCj2,
    /// δr², the shift of the O(αs²) remainder in units of its error, Eq. (5.13).
    DeltaR2,
    /// n_s, which picks μ_ns, Eq. (5.10).
    NS,
}

/// A row of Table 7.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct ParameterRow {
    /// The parameter's name in output and configuration files.
    pub key: &'static str,
    /// The values that a user may give it.
    pub valid: RangeInclusive<f64>,
    /// The band method's central value.
    pub band_central: f64,
    /// The band method's two variations, if it varies the parameter.
    pub band: Option<[f64; 2]>,
    /// The scan's central value.
    pub scan_central: f64,
    /// The scan's range.
    pub scan: [f64; 2],
}

impl Parameter {
    /// Every parameter, in the order of Table 7.
    #[rustfmt::skip]
    pub const ALL: &[Self] = &[
        Self::EH, Self::EJ, Self::ES, Self::N0, Self::N1, Self::N2, Self::N3,
        Self::Mu0, Self::R0, Self::Slope, Self::DeltaCj2, Self::DeltaR2, Self::NS,
    ];

    /// What it moves, in words.
    pub(crate) fn meaning(self) -> &'static str {
        match self {
            Self::EH => "the hard scale",
            Self::EJ => "the jet scale",
            Self::ES => "the soft scale and R",
            Self::N0 | Self::N1 | Self::N2 | Self::N3 => "a transition of the profiles",
            Self::Mu0 => "the frozen soft scale",
            Self::R0 => "the frozen R",
            Self::Slope => "the slope of the soft scale",
            Self::DeltaCj2 => "c_J²",
            Self::DeltaR2 => "r²",
            Self::NS => "n_s",
        }
    }

    /// The stream of random numbers that a scan draws it from. A new parameter needs a stream of its
    /// own: one more draw from stream 0 would change every seeded scan.
    #[rustfmt::skip]
    fn stream(self) -> u64 {
        match self {
            Self::EH | Self::EJ | Self::ES | Self::N0 | Self::N1 | Self::N2 | Self::N3
            | Self::Mu0 | Self::R0 | Self::Slope | Self::DeltaCj2 | Self::DeltaR2 | Self::NS => 0,
        }
    }

    /// Its row of Table 7.
    #[rustfmt::skip]
    pub fn row(self) -> ParameterRow {
        let row = |key, valid, band_central, band, scan_central, scan| ParameterRow { key, valid, band_central, band, scan_central, scan };
        match self {
            Self::EH       => row("e_h",       0.1..=10.0,   1.0,  Some([0.5, 2.0]),  1.0,  [0.5, 2.0]),
            Self::EJ       => row("e_j",       -0.99..=10.0, 0.0,  Some([-0.5, 0.5]), 0.0,  [-0.75, 0.75]),
            Self::ES       => row("e_s",       -0.99..=10.0, 0.0,  Some([-0.5, 0.5]), 0.0,  [0.0, 0.0]),
            Self::N0       => row("n0",        0.0..=100.0,  2.0,  None,              1.5,  [1.0, 2.0]),
            Self::N1       => row("n1",        0.1..=1000.0, 10.0, None,              10.0, [8.5, 11.5]),
            Self::N2       => row("n2",        0.01..=10.0,  0.85, None,              1.0,  [0.9, 1.1]),
            Self::N3       => row("n3",        0.01..=10.0,  0.8,  None,              0.85, [0.8, 0.9]),
            Self::Mu0      => row("mu0",       0.1..=100.0,  1.0,  None,              1.0,  [0.8, 1.2]),
            Self::R0       => row("r0",        0.1..=100.0,  0.6,  None,              0.6,  [0.4, 0.8]),
            Self::Slope    => row("slope",     0.01..=10.0,  1.0,  None,              1.0,  [0.75, 1.33]),
            Self::DeltaCj2 => row("delta_cj2", -10.0..=10.0, 0.0,  Some([-1.0, 1.0]), 0.0,  [-1.0, 1.0]),
            Self::DeltaR2  => row("delta_r2",  -10.0..=10.0, 0.0,  Some([-1.0, 1.0]), 0.0,  [-1.0, 1.0]),
            Self::NS       => row("n_s",       -1.0..=1.0,   0.0,  Some([-1.0, 1.0]), 0.0,  [-1.0, 1.0]),
        }
    }
}

/// A value for every [`Parameter`], read and set by indexing.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Variation<T>([T; Parameter::ALL.len()]);

impl<T> Index<Parameter> for Variation<T> {
    type Output = T;

    fn index(&self, parameter: Parameter) -> &T {
        &self.0[parameter as usize]
    }
}

impl<T> IndexMut<Parameter> for Variation<T> {
    fn index_mut(&mut self, parameter: Parameter) -> &mut T {
        &mut self.0[parameter as usize]
    }
}

impl<T: Real> Variation<T> {
    pub(crate) fn from_fn(mut value: impl FnMut(Parameter) -> T) -> Self {
        Self(array::from_fn(|n| value(Parameter::ALL[n])))
    }

    /// The band method's variations around this centre, in pairs.
    pub(crate) fn band(&self) -> Vec<Self> {
        let pair = |&parameter: &Parameter| {
            let ParameterRow { band, band_central, .. } = parameter.row();
            band.into_iter().flatten().map(move |value| {
                let mut member = *self;
                member[parameter] = self.recentred(parameter, T::decimal(value), T::decimal(band_central));
                member
            })
        };
        Parameter::ALL.iter().flat_map(pair).collect()
    }

    /// The scan's members around this centre, uniform in each range. More members extend the same sequence.
    pub(crate) fn scan(&self, members: usize, seed: u64) -> Vec<Self> {
        let mut streams = BTreeMap::new();
        let mut random = |parameter: Parameter| {
            let stream = streams.entry(parameter.stream()).or_insert_with(|| {
                let mut stream = ChaCha8Rng::seed_from_u64(seed);
                stream.set_stream(parameter.stream());
                stream
            });
            stream.next_u32()
        };
        (0..members).map(|_| self.drawn(&mut random)).collect()
    }

    #[replace_float_literals(T::decimal(literal))]
    fn drawn(&self, random: &mut impl FnMut(Parameter) -> u32) -> Self {
        let mut member = Self::from_fn(|parameter| {
            // 24 random bits are the same fraction at every precision.
            let draw = (random(parameter) >> 8) as usize;
            let ParameterRow { scan, scan_central, .. } = parameter.row();
            let [low, high] = scan.map(T::decimal);
            let value = match parameter {
                Parameter::NS => T::count(draw % 3) - 1.0,
                _ => low + (high - low) * T::count(draw) / T::count(1 << 24),
            };
            self.recentred(parameter, value, T::decimal(scan_central))
        });
        // A fixed μ₀ − R₀ keeps the scheme of the gap.
        member[Parameter::R0] = member[Parameter::Mu0] - (self[Parameter::Mu0] - self[Parameter::R0]);
        member
    }

    /// A `value` that the table gives around its own centre, moved to lie around this one.
    #[replace_float_literals(T::decimal(literal))]
    fn recentred(&self, parameter: Parameter, value: T, table_centre: T) -> T {
        match parameter {
            Parameter::NS => value,
            Parameter::DeltaCj2 | Parameter::DeltaR2 => self[parameter] + value,
            // These enter a scale as 1 + e.
            Parameter::EJ | Parameter::ES => (1.0 + self[parameter]) * (1.0 + value) - 1.0,
            _ => self[parameter] * value / table_centre,
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn scan_members_fill_the_ranges_of_table_7() {
        let members = Variation::from_fn(|parameter| parameter.row().scan_central).scan(2000, 1);
        for &parameter in Parameter::ALL {
            let [low, high] = parameter.row().scan;
            let values = || members.iter().map(|member| member[parameter]);
            let (least, most) = (values().fold(f64::MAX, f64::min), values().fold(f64::MIN, f64::max));
            let margin = -1e-12..=0.01 * (high - low);
            assert!(margin.contains(&(least - low)) && margin.contains(&(high - most)), "{parameter:?}");
        }
    }

    #[test]
    fn the_band_follows_a_moved_centre() {
        let mut centre = Variation::from_fn(|parameter| parameter.row().band_central);
        centre[Parameter::EH] = 1.5;
        let members = centre.band();
        assert_eq!((members.len(), members[0][Parameter::EH], members[1][Parameter::EH]), (12, 0.75, 3.0));
    }

    #[test]
    fn shifts_add_to_a_moved_centre_and_scale_factors_multiply_it() {
        let mut centre = Variation::from_fn(|parameter| parameter.row().band_central);
        (centre[Parameter::EJ], centre[Parameter::DeltaR2]) = (1.0, 0.5);
        let members = centre.band();
        assert_eq!([2, 3].map(|n| members[n][Parameter::EJ]), [0.0, 2.0]);
        assert_eq!([8, 9].map(|n| members[n][Parameter::DeltaR2]), [-0.5, 1.5]);
    }
}
