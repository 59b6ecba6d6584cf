//! The rows of `values.txt`.

use std::collections::BTreeMap;
use std::str::FromStr;

use numerics::{Error, Exact, Real, Result};
use physics::{JetConstantSource, Normalisation, Order, Parameter, Settings};

/// One reference value with its inputs.
pub(super) struct ReferenceValue {
    pub(super) kind: &'static str,
    pub(super) value: Exact,
    /// The inputs as they are written.
    pub(super) text: &'static str,
    inputs: BTreeMap<&'static str, &'static str>,
}

pub(super) fn rows() -> Result<Vec<ReferenceValue>> {
    let row = |line: &'static str| {
        let (kind, rest) = line.split_once(' ').unwrap_or((line, ""));
        let (value, text) = rest.split_once(' ').unwrap_or((rest, ""));
        let inputs = text.split(' ').filter_map(|input| input.split_once('=')).collect();
        Ok(ReferenceValue { kind, value: value.parse()?, text, inputs })
    };
    include_str!("values.txt").lines().filter(|line| !line.starts_with('#')).map(row).collect()
}

impl ReferenceValue {
    pub(super) fn input(&self, key: &str) -> Option<&'static str> {
        self.inputs.get(key).copied()
    }

    pub(super) fn get<V: FromStr<Err = Error>>(&self, key: &str) -> Result<V> {
        self.input(key)
            .ok_or_else(|| Error::Unavailable(format!("{key} is missing from: {}", self.text)))?
            .parse()
    }

    pub(super) fn number<T: Real>(&self, key: &str) -> Result<T> {
        Ok(self.get::<Exact>(key)?.to())
    }

    pub(super) fn count(&self, key: &str) -> Result<usize> {
        Ok(self.number::<f64>(key)? as usize)
    }

    /// The row's inputs as settings. Matching, and with it any remainder, stops at O(αs).
    pub(super) fn settings(&self) -> Result<Settings> {
        let mut settings = Settings::new().normalisation(Normalisation::Born).matching(0)?;
        if matches!(self.kind, "canonical" | "matched") {
            settings = settings.without_shape();
        }
        for (&key, &value) in &self.inputs {
            settings = match key {
                "q" => settings.q(value)?,
                "alpha_s" => settings.alpha_s(value)?,
                "omega1" => settings.omega1(value)?,
                "order" => settings.order(value.parse::<Order>()?),
                "matching" => settings.matching(self.count(key)?.min(1))?,
                "cj2" => settings.jet_constant(JetConstantSource::Value(value.parse()?))?,
                _ => match Parameter::ALL.iter().find(|parameter| parameter.row().key == key) {
                    Some(&parameter) => settings.parameter(parameter, value)?,
                    None => settings,
                },
            };
        }
        Ok(settings)
    }
}
