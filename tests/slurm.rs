//! The script of `generate --slurm`, against a stand-in for `sbatch`.
#![cfg(unix)]

use std::fs::{self, Permissions};
use std::os::unix::fs::PermissionsExt;

use assert_cmd::Command;
use montecarlo::Run;
use tempfile::{TempDir, tempdir};

use crate::run::{assert_refused, stdout, within};

/// Logs its options, and numbers the jobs from 1. It runs each with an empty environment, as `--export=NONE` does.
const SBATCH: &str = r#"#!/bin/sh
echo "$*" >> submitted
job=$(cat)
size=$(echo "$*" | sed -n 's/.*--array=1-\([0-9]*\).*/\1/p')
for task in $([ -e dry ] || seq "${size:-1}"); do
    env -i SLURM_ARRAY_TASK_ID="$task" SLURM_CPUS_ON_NODE="${CPUS:-2}" /bin/sh -c "$job" >&2 || exit 2
done
echo "$(grep -c '' submitted);cluster"
"#;

struct Cluster(TempDir);

impl Cluster {
    /// With the script for these options of `generate`, whose arrays have at most `per_array` shards.
    fn new(options: &str, out: &str, per_array: usize) -> Self {
        let folder = tempdir().unwrap();
        let sbatch = folder.path().join("sbatch");
        fs::write(&sbatch, SBATCH).unwrap();
        fs::set_permissions(&sbatch, Permissions::from_mode(0o755)).unwrap();
        let script = stdout(within(&folder, &format!("generate {options} --out")).arg(out));
        let script = script.replace("\nper_array=1000\n", &format!("\nper_array={per_array}\n"));
        fs::write(folder.path().join("submit.sh"), script).unwrap();
        Self(folder)
    }

    /// From now on jobs are submitted, but not run.
    fn dry(self) -> Self {
        fs::write(self.0.path().join("dry"), "").unwrap();
        self
    }

    fn submit(&self, arguments: &str) -> Command {
        let path = format!("{}:{}", self.0.path().display(), std::env::var("PATH").unwrap());
        let mut command = Command::new("sh");
        command.arg("submit.sh").args(arguments.split_whitespace()).env("PATH", path).current_dir(&self.0);
        command
    }

    /// The options of each job that these arguments submit, from the user's first one on.
    fn jobs(&self, arguments: &str) -> Vec<String> {
        let log = self.0.path().join("submitted");
        fs::write(&log, "").unwrap();
        self.submit(&format!("--time=5 {arguments}")).assert().success();
        let options =
            |line: &str| line.split_once("--time=5 ").unwrap().1.replace(" --kill-on-invalid-dep=yes", "");
        fs::read_to_string(log).unwrap().lines().map(options).collect()
    }
}

#[test]
fn the_jobs_need_no_environment_whatever_the_file_is_called() {
    let name = "it's \"$HOME\" %j @SHARDS@\nJOB\n`x`\\.run";
    let cluster = Cluster::new("--events 98304 --a -1/3 --slurm 3", name, 2);
    assert_eq!(cluster.jobs(""), ["--array=1-2", "--array=1-1", "--dependency=afterok:1:2"]);
    let merged = Run::read(&cluster.0.path().join(name)).unwrap();
    assert_eq!(merged.events(), 98304);
}

#[test]
fn a_shard_takes_the_cores_of_its_allocation() {
    let cluster = Cluster::new("--events 1 --a 0 --slurm 1", "run", 1000);
    assert_refused(cluster.submit("--exclusive").env("CPUS", "99999"), &["--threads", "99999"]);
}

#[test]
fn no_array_passes_the_default_size_and_a_throttle_holds_for_them_all() {
    let cluster = Cluster::new("--events 2^30 --slurm 1001", "run", 1000).dry();
    assert_eq!(cluster.jobs(""), ["--array=1-1000", "--array=1-1", "--dependency=afterok:1:2"]);
    assert_eq!(
        cluster.jobs("--array=%8"),
        ["--array=1-1000%8", "--array=1-1%8 --dependency=afterany:1", "--dependency=afterok:1:2"]
    );
}

#[test]
fn the_users_array_option_throttles_the_shards_and_spares_the_merge() {
    let cluster = Cluster::new("--events 2^30 --slurm 4", "run", 1000).dry();
    for array in ["--array=1-4%1", "--array 1-4%1", "-a %1", "-a1-4%1"] {
        assert_eq!(
            cluster.jobs(&format!("{array} -c 2")),
            ["-c 2 --array=1-4%1", "-c 2 --dependency=afterok:1"]
        );
    }
    assert_refused(&mut cluster.submit("--array=2-3"), &["always 1-4"]);
}
