//! The command lines of release 0.1.0 still give its rows. The head of `samples/released.txt` explains
//! that file. Today's program may print further keys, and further findings.

#[path = "released/compare.rs"]
mod compare;
#[path = "released/sample.rs"]
mod sample;

use std::path::Path;
use std::process::Command;

use sample::{Action, Step};

/// What is wrong with today's result of this step, if anything.
fn run(step: &Step, folder: &Path) -> Result<(), String> {
    let printed = match step.action {
        Action::Read(file) => {
            std::fs::read_to_string(folder.join(file)).map_err(|error| error.to_string())?
        }
        Action::Run(arguments) => {
            let root = concat!(env!("CARGO_MANIFEST_DIR"), "/../..");
            let mut command = Command::new(env!("CARGO_BIN_EXE_angularity"));
            command.args(arguments.split(' ').map(|word| word.replace("{root}", root))).current_dir(folder);
            let output = command.output().unwrap();
            if output.status.code() != Some(step.status) {
                let message = String::from_utf8_lossy(&output.stderr);
                return Err(format!("{}, where the release gave {}\n{message}", output.status, step.status));
            }
            String::from_utf8(output.stdout).unwrap()
        }
    };
    compare::holds(step, &printed)
}

fn faults(steps: &[Step]) -> Vec<String> {
    let folder = tempfile::tempdir().unwrap();
    let fault = |step| run(step, folder.path()).err().map(|fault| format!("{:?}\n    {fault}", step.action));
    steps.iter().filter_map(fault).collect()
}

/// One test for each section of the sample.
macro_rules! sections {
    ($($name:ident),*) => {
        $(#[test]
        fn $name() {
            let faults = faults(&sample::section(stringify!($name)));
            assert!(faults.is_empty(), "{}", faults.join("\n"));
        })*

        #[test]
        fn every_section_has_a_test() {
            assert_eq!(sample::names(), [$(stringify!($name)),*]);
        }
    };
}

sections!(
    tables,
    tables_with_errors,
    functions,
    orders,
    options,
    uncertainties,
    digits,
    data,
    fits,
    generator,
    figures,
    audit,
    verify,
    exit_statuses
);

#[test]
fn a_changed_result_is_found() {
    let changed = |section, place: usize, from, to| {
        let mut step = sample::section(section).swap_remove(place);
        assert!(step.output.contains(from), "{from} is not in {}", step.output);
        step.output = step.output.replacen(from, to, 1);
        faults(&[step]).len()
    };
    assert_eq!(changed("tables", 0, "1.0417420202", "1.0417420202"), 0);
    assert_eq!(changed("tables", 0, "1.0417420202", "1.0417420203"), 1, "an f64");
    assert_eq!(changed("tables", 0, "gamma1_nf", "gamma_nf"), 1, "a key");
    assert_eq!(changed("tables", 1, "217708515", "217708514"), 1, "the thirtieth digit");
    assert_eq!(changed("tables", 2, "1.04174", "1.04175"), 1, "a table for reading");
    assert_eq!(changed("tables", 3, "1.04174", "1.04175"), 1, "a LaTeX table");
    assert_eq!(
        changed("tables", 5, "-36.39727655015408201105", "-36.39727655015408201106"),
        1,
        "digits in CSV"
    );
    assert_eq!(changed("audit", 1, "pass", "fail"), 1, "a finding");

    let mut step = sample::section("exit_statuses").pop().unwrap();
    step.status = 0;
    assert_eq!(faults(&[step]).len(), 1, "an exit status");
}
