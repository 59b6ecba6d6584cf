//! The options that reproduce another code: its conventions, its scales and its coefficients.

use anyhow::{Context, Result, bail, ensure};
use numerics::Exact;
use physics::{Coefficient, EvolutionKernels, Form, Product, Running, Scale, Settings};

use crate::options::{FromValue, Value, named};

crate::choices!(Running {
    /// Eq. (B.3)
    "expanded" => Running::Expanded,
    /// The RG equation, solved numerically
    "exact" => Running::Exact,
});

crate::choices!(EvolutionKernels {
    /// Eqs. (2.18) and (2.22)
    "expanded" => EvolutionKernels::Expanded,
    /// Their integrals
    "exact" => EvolutionKernels::Exact,
});

crate::choices!(Product {
    /// Cut as in Eq. (4.39)
    "expanded" => Product::Expanded,
    /// With all of its terms
    "full" => Product::Full,
});

crate::choices!(Form {
    /// Eq. (2.11)
    "invariant" => Form::Invariant,
    /// Eq. (2.1), at μ = μ_J
    "standard" => Form::Standard,
});

crate::options! {
    #[derive(Clone, Debug)]
    pub(super) struct Conventions under "Conventions of other codes" {
        /// How αs runs
        running: Option<Running> = named("HOW").otherwise("expanded");
        /// How the evolution kernels are evaluated
        kernels: Option<EvolutionKernels> = named("HOW").otherwise("expanded");
        /// How H, J̃² and S̃ are multiplied
        product: Option<Product> = named("HOW").otherwise("expanded");
        /// How the evolution is organised
        form: Option<Form> = named("FORM").otherwise("invariant");
        /// Massless flavours, from 3 to 6
        nf: Option<usize> = named("N").default("5");
        /// Replace a coefficient, named as by `angularity coefficients`; may be repeated
        set: Replacements = named("NAME=VALUE");
        /// Hold the hard scale at this value
        mu_h: Option<Exact> = named("GEV").otherwise("the profile's");
        /// Hold the jet scale at this value
        mu_j: Option<Exact> = named("GEV").otherwise("the profile's");
        /// Hold the soft scale at this value
        mu_s: Option<Exact> = named("GEV").otherwise("the profile's");
        /// Hold the subtraction scale R at this value
        r: Option<Exact> = named("GEV").otherwise("the profile's");
        /// Hold the scale of the remainders at this value
        mu_ns: Option<Exact> = named("GEV").otherwise("the profile's");
    }
}

impl Conventions {
    pub(super) fn apply(&self, mut settings: Settings) -> Result<Settings> {
        settings = self.running.into_iter().fold(settings, Settings::running);
        settings = self.kernels.into_iter().fold(settings, Settings::kernels);
        settings = self.product.into_iter().fold(settings, Settings::product);
        settings = self.form.into_iter().fold(settings, Settings::form);
        settings = self.nf.into_iter().try_fold(settings, Settings::flavours)?;
        for (coefficient, value) in &self.set.0 {
            settings = settings.set(*coefficient, value)?;
        }
        for (scale, value) in [
            (Scale::Hard, &self.mu_h),
            (Scale::Jet, &self.mu_j),
            (Scale::Soft, &self.mu_s),
            (Scale::Subtraction, &self.r),
            (Scale::Nonsingular, &self.mu_ns),
        ] {
            settings = value.iter().try_fold(settings, |settings, gev| settings.scale(scale, gev))?;
        }
        Ok(settings)
    }
}

/// Coefficients with their new values: a list of `NAME=VALUE`, or a table.
#[derive(Clone, Debug, Default)]
struct Replacements(Vec<(Coefficient, Exact)>);

impl Replacements {
    fn add(&mut self, name: &str, value: &Value) -> Result<()> {
        let coefficient = name.parse()?;
        ensure!(self.0.iter().all(|(other, _)| *other != coefficient), "{coefficient} is set twice");
        self.0.push((coefficient, Exact::from_value(value).context(coefficient)?));
        Ok(())
    }
}

impl FromValue for Replacements {
    const IS_REPEATED: bool = true;

    fn from_value(value: &Value) -> Result<Self> {
        let mut all = Self::default();
        if let Value::Table(table) = value {
            table.iter().try_for_each(|(name, value)| all.add(name, value))?;
            return Ok(all);
        }
        for text in Vec::<String>::from_value(value)? {
            let Some((name, value)) = text.split_once('=') else {
                bail!("{text:?} has no value: need NAME=VALUE, such as cusp1=36.8");
            };
            all.add(name, &value.into())?;
        }
        Ok(all)
    }

    fn absent() -> Option<Self> {
        Some(Self::default())
    }
}
