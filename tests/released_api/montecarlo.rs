//! `montecarlo` 0.1.0. Written by `validation/released/api.py`.

use montecarlo::{
    Angularities, Estimate, Event, Extraction, FileError, Generator, LightCone, LogFit, Observables, Run,
    Settings, Shard, Spectrum, Value,
};
use numerics::{Big, Number, Result};
use physics::second_order::{Fit, Measured, Summary};
use physics::{Angularity, Colour, SecondOrderTerm};
use serde::{Deserialize, Serialize};
use std::collections::BTreeMap;
use std::fmt::{Debug, Display};
use std::iter::Sum;
use std::ops::{Add, Mul, Sub};
use std::panic::{RefUnwindSafe, UnwindSafe};
use std::path::{Path, PathBuf};
use std::str::FromStr;

fn angularities() {
    let _: fn(&[Angularity]) -> Angularities = Angularities::new;
}

fn estimate() {
    let _: fn(&Estimate) -> f64 = Estimate::value;
    let _: fn(&Estimate) -> f64 = Estimate::error;
    let _: fn(Colour<Estimate>) -> Estimate = Estimate::total;
}

fn event<T: Value, X: Event<T>>() {
    let _: fn(&X) -> usize = <X as Event<T>>::partons;
    let _: fn(&X, usize, usize) -> T = <X as Event<T>>::invariant;
    let _: fn(&X, usize) -> T = <X as Event<T>>::energy;
    fn light_cone<T: Value, X: Event<T>>(it: &X) -> impl AsRef<[LightCone<T>]> {
        <X as Event<T>>::light_cone(it)
    }
    fn parents<T: Value, X: Event<T>>(it: X) -> impl Copy {
        it
    }
}

fn extraction() {
    let _: fn(&Extraction) -> Fit = Extraction::fit;
    let _: fn(&Extraction) -> Result<Fit> = Extraction::pinned_fit;
    let _: fn(&Run, &Angularity) -> Result<Extraction> = Extraction::new;
    let _: fn(&Extraction) -> &Angularity = Extraction::angularity;
    let _: fn(&Extraction) -> &Spectrum = Extraction::spectrum;
    let _: fn(&Extraction, f64) -> Colour<Estimate> = Extraction::remainder_above;
    let _: fn(&Extraction, f64) -> Colour<Estimate> = Extraction::plateau;
    let _: fn(&Extraction) -> Summary = Extraction::summary;
}

fn file_error() {
    let _: fn(&FileError) -> &Path = FileError::path;
}

fn generator<O: Observables>() {
    let _: fn(O, u64) -> Result<Generator<O>> = Generator::<O>::new;
    let _: fn(&Generator<O>, u64) -> Result<Vec<Spectrum>> = Generator::<O>::spectra;
}

fn light_cone<T>() {
    let _: fn(LightCone<T>) -> T = |it| it.small;
    let _: fn(LightCone<T>) -> T = |it| it.large;
}

fn log_fit() {
    let _ = |a: [f64; 4], b: [f64; 2]| LogFit { a, b };
    let _: [f64; 2] = LogFit::RANGE;
    fn of(remainder: &impl SecondOrderTerm<f64>) -> LogFit {
        LogFit::of(remainder)
    }
    let _: fn(&LogFit, f64) -> f64 = LogFit::at;
}

fn observables<X: Observables>() {
    let _: fn(&X) -> Vec<f64> = <X as Observables>::endpoints;
    fn measure<X: Observables, T: Value>(it: &X, event: impl Event<T>, record: impl FnMut(usize, T)) {
        <X as Observables>::measure::<T>(it, event, record)
    }
    fn parents<X: Observables>(it: X) -> impl Sync {
        it
    }
    struct Mine;
    impl Observables for Mine {
        fn endpoints(&self) -> Vec<f64> {
            unreachable!()
        }
        fn measure<T: Value>(&self, _: impl Event<T>, _: impl FnMut(usize, T)) {
            unreachable!()
        }
    }
}

fn run() {
    let _: fn(Settings) -> Run = Run::new;
    let _: fn(Settings) -> Result<Run> = Run::generate;
    let _: fn(Settings, &Path) -> Result<Run, FileError> = Run::resume;
    let _: fn(&mut Run) -> Result<()> = Run::advance;
    let _: fn(&Run) -> &[Angularity] = Run::angularities;
    let _: fn(&Run) -> u64 = Run::events;
    let _: fn(&Run) -> u64 = Run::events_left;
    let _: fn(&Run) -> BTreeMap<u64, u64> = Run::events_asked;
    let _: fn(&Run, &Run) -> bool = Run::contains;
    let _: fn(&Run, &Angularity) -> Result<Spectrum> = Run::spectrum;
    let _: fn(&Path) -> Result<Run, FileError> = Run::read;
    let _: fn(&Run, &Path) -> Result<(), FileError> = Run::write;
    let _: fn(&Path, &[PathBuf]) -> Result<Run, FileError> = Run::merge;
}

fn settings() {
    let _: fn(&[Angularity], u64) -> Result<Settings> = Settings::new;
    let _: fn(Settings, u64) -> Settings = Settings::with_seed;
    let _: fn(Settings, Shard) -> Result<Settings> = Settings::with_shard;
    let _: fn(&Settings) -> &[Angularity] = Settings::angularities;
}

fn shard() {
    let _: Shard = Shard::WHOLE;
    let _: u32 = Shard::MAX_COUNT;
    let _: fn(u32, u32) -> Result<Shard> = Shard::new;
}

fn spectrum() {
    let _: fn(&Spectrum) -> f64 = Spectrum::endpoint;
    fn first_order(it: &Spectrum, f: impl Fn(f64) -> f64) -> Estimate {
        Spectrum::first_order(it, f)
    }
    fn second_order(it: &Spectrum, f: impl Fn(f64) -> f64) -> Colour<Estimate> {
        Spectrum::second_order(it, f)
    }
    let _: fn(&Spectrum, f64) -> Estimate = Spectrum::first_order_above;
    let _: fn(&Spectrum, f64) -> Colour<Estimate> = Spectrum::second_order_above;
}

fn value<X: Value>() {
    let _: fn(X, X, X, X) -> X = <X as Value>::if_below;
    let _: fn(X, X) -> X = <X as Value>::at_least;
    let _: fn(X, X) -> X = <X as Value>::at_most;
    fn parents<X: Value>(it: X) -> impl Number {
        it
    }
}

fn functions_and_constants() {
    const _: u64 = montecarlo::MAX_EVENTS;
    const _: usize = montecarlo::MAX_OBSERVABLES;
    const _: u64 = montecarlo::ROUND;
}

implements!(f64: Value);
implements!(Angularities: Clone, Send, Sync, Unpin, Observables, Debug, RefUnwindSafe, UnwindSafe);
implements!(Estimate: Clone, Copy, Default, From<f64>, PartialEq, Send, Sync, Unpin, Debug, Display, Sum, Add<Output = Estimate>, Mul<f64, Output = Estimate>, Sub<Output = Estimate>, RefUnwindSafe, UnwindSafe);
implements!(Extraction: Clone, Send, Sync, Unpin, Debug, RefUnwindSafe, UnwindSafe);
implements!(FileError: Send, Sync, Unpin, std::error::Error, Debug, Display, RefUnwindSafe, UnwindSafe);
implements!(Generator<Angularities>: Clone, Send, Sync, Unpin, Debug, RefUnwindSafe, UnwindSafe);
implements!(LightCone<f64>: Clone, Copy, Send, Sync, Unpin, Debug, RefUnwindSafe, UnwindSafe);
implements!(LogFit: Clone, Copy, PartialEq, Send, Sync, Unpin, Debug, RefUnwindSafe, UnwindSafe);
implements!(Run: Clone, PartialEq, Send, Sync, Unpin, Debug, RefUnwindSafe, UnwindSafe);
implements!(Settings: Clone, PartialEq, Send, Sync, Unpin, Debug, RefUnwindSafe, UnwindSafe);
implements!(Shard: Clone, Copy, Eq, PartialEq, Send, Sync, Unpin, Deserialize<'static>, Serialize, Debug, Display, RefUnwindSafe, UnwindSafe, FromStr<Err = numerics::Error>);
implements!(Spectrum: Clone, Send, Sync, Unpin, Debug, RefUnwindSafe, UnwindSafe);
implements!(Big: Value);
implements!(Measured: From<Estimate>);
