//! The events depend on the seed alone.

use approx::assert_relative_eq;
use montecarlo::{
    Angularities, Estimate, Event, Generator, Observables, ROUND, Run, Shard, Shortfall, Value,
};
use rayon::ThreadPoolBuilder;

use crate::{angularities, mean, settings};

#[test]
fn the_number_of_threads_changes_no_bit() {
    let generate = || Run::generate(settings(&[0.5], 3 * ROUND)).unwrap();
    let [one, three] = [1, 3]
        .map(|threads| ThreadPoolBuilder::new().num_threads(threads).build().unwrap().install(generate));
    assert!(one == three);
}

#[test]
fn pausing_and_resuming_change_no_bit() {
    let (folder, settings) = (tempfile::tempdir().unwrap(), settings(&[0.0], 65 * ROUND));
    let (path, mut run) = (folder.path().join("run"), Run::new(settings.clone()));
    run.advance_until(&|| true).unwrap();
    let (events, asked) = (1 << 21, 65 * ROUND);
    assert_eq!(
        run.shortfalls(),
        [Shortfall::Incomplete { events, asked }, Shortfall::TooFewEvents { events }]
    );
    run.write(&path).unwrap();

    let mut resumed = Run::resume(settings.clone(), &path).unwrap();
    resumed.advance().unwrap();
    assert!(resumed == Run::generate(settings).unwrap());
    assert_eq!(resumed.shortfalls(), [Shortfall::TooFewEvents { events: asked }]);
}

#[test]
fn uneven_shards_add_up_to_the_whole_run() {
    let (folder, whole) = (tempfile::tempdir().unwrap(), settings(&[-1.0], 7 * ROUND));
    let paths = [3, 1, 2].map(|index| {
        let path = folder.path().join(index.to_string());
        Run::generate(whole.clone().with_shard(Shard::new(index, 3).unwrap()).unwrap())
            .unwrap()
            .write(&path)
            .unwrap();
        path
    });
    let (merged, whole) = (Run::merge(&paths[0], &paths[1..]).unwrap(), Run::generate(whole).unwrap());
    assert!(merged.contains(&whole) && !Run::read(&paths[0]).unwrap().contains(&whole));
    assert_relative_eq!(mean(&merged).value(), mean(&whole).value(), epsilon = 0.0, max_relative = 1e-9);
    assert_relative_eq!(mean(&merged).error(), mean(&whole).error(), epsilon = 0.0, max_relative = 1e-7);
}

#[test]
fn other_angularities_see_the_same_events_and_other_seeds_do_not() {
    let result =
        |values: &[f64], seed| mean(&Run::generate(settings(values, ROUND).with_seed(seed)).unwrap()).value();
    assert_eq!(result(&[-1.0], 5), result(&[-1.0, 0.3], 5));
    assert!((result(&[-1.0], 5) - result(&[-1.0], 6)).abs() > 1e-4);
}

#[test]
fn scalar_and_vector_code_agree() {
    let generator = Generator::new(Angularities::new(&angularities(&[-0.5, 0.25])), 1).unwrap();
    let result = |generator: Generator<_>| {
        Estimate::total(generator.spectra(ROUND).unwrap()[1].second_order(f64::sqrt))
    };
    let (scalar, vector) = (result(generator.clone().scalar()), result(generator));
    assert!((scalar.value() - vector.value()).abs() < 1e-5 * vector.error(), "{scalar} and {vector}");
}

/// The same value for every event, and an endpoint.
struct Constant(f64, f64);

impl Observables for Constant {
    fn endpoints(&self) -> Vec<f64> {
        vec![self.1]
    }

    fn measure<T: Value>(&self, _: impl Event<T>, mut record: impl FnMut(usize, T)) {
        record(0, T::decimal(self.0));
    }
}

#[test]
fn an_observable_that_cannot_be_binned_is_an_error() {
    let problem = |observable| {
        Generator::new(observable, 1).and_then(|generator| generator.spectra(1)).unwrap_err().to_string()
    };
    assert!(problem(Constant(3.0, 1.0)).contains("exceeds"));
    assert!(problem(Constant(1.0, 0.0)).contains("endpoint = 0"));
}
