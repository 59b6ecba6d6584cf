//! `generate`.

use std::path::PathBuf;
use std::time::{Duration, Instant};

use anyhow::Result;
use montecarlo::{MAX_EVENTS, Run, Settings, Shard};
use numerics::{Error, Exact};

use super::run_file::{list, lock, report};
use super::slurm;
use crate::command::Command;
use crate::job::Job;
use crate::options::{AngularityOption, FromValue, Value, ValueType, group, named};
use crate::table::Table;

/// `generate`: O(αs²) events, into a run file.
pub fn command() -> Command {
    Command::new("generate", Arguments::run).explained(
        "Generate O(αs²) events into a run file; repeat the command to resume it",
        "angularity generate --events 2^26 --a -1,0.5 --out my.run\n\
         angularity generate --events 2^38 --out big.run --slurm 64 > submit.sh",
    )
}

crate::options! {
    struct Arguments {
        /// Four-parton events of all shards together: 1e8 or 10^8, or better a power of two such as 2^27
        events: EventCount = named("N");
        /// Runs with different seeds are independent
        seed: u64 = named("S").default("1");
        /// Generate only part I of K, counted from 1
        shard: Shard = named("I/K").default("1/1");
        angularities: AngularityOption = group();
        /// The run file
        out: PathBuf = named("FILE").input();
        /// How often to save the run; Ctrl-C and SIGTERM save it too
        checkpoint: u64 = named("SECONDS").default("60");
        /// Print a script that submits the run to Slurm as an array of K shards and a merge job
        slurm: Option<u32> = named("K").bare("16").conflicts(&["shard"]);
    }
}

struct EventCount(u64);

impl FromValue for EventCount {
    const TYPE: ValueType = ValueType::Integer;

    fn from_value(value: &Value) -> Result<Self> {
        Ok(Self(events(&value.text()?)?))
    }
}

impl FromValue for Shard {
    fn from_value(value: &Value) -> Result<Self> {
        Ok(value.text()?.parse()?)
    }
}

impl Arguments {
    fn run(self, job: &Job) -> Result<Table> {
        let settings = Settings::new(&self.angularities.a.0, self.events.0)?.with_seed(self.seed);
        match self.slurm {
            Some(shards) => self.slurm_script(settings, shards, job),
            None => self.generate(settings.with_shard(self.shard)?, job),
        }
    }

    fn slurm_script(&self, settings: Settings, shards: u32, job: &Job) -> Result<Table> {
        let settings = settings.with_shard(Shard::new(1, shards)?)?;
        if shards >= slurm::USUAL_JOB_LIMIT {
            job.warn(format!(
                "Slurm holds {} jobs at most unless its MaxJobCount is raised, and each of the {shards} shards is \
                 one; take fewer shards with more cores each",
                slurm::USUAL_JOB_LIMIT
            ));
        }
        let Self { events: EventCount(events), seed, checkpoint, .. } = self;
        let a = list(settings.angularities());
        let options = format!("--events {events} --seed {seed} --a={a} --checkpoint {checkpoint}");
        Ok(Table::of_text(slurm::script(job.monitor().program(), &options, shards, &self.out)?))
    }

    fn generate(&self, settings: Settings, job: &Job) -> Result<Table> {
        let (path, monitor) = (&self.out, job.monitor());
        let _lock = lock(path, job)?;
        let mut run = Run::resume(settings, path)?;
        let (resumed, total) = (run.events(), run.events_left());
        if resumed > 0 {
            monitor.note(&format!("resuming {} after {resumed} events", path.display()));
        }
        monitor.progress("events", 0, total);
        loop {
            let saved = Instant::now();
            let should_save =
                || saved.elapsed() >= Duration::from_secs(self.checkpoint) || monitor.should_stop();
            loop {
                run.advance_until(&should_save)?;
                monitor.progress("events", run.events() - resumed, total);
                if run.events_left() == 0 || should_save() {
                    break;
                }
            }
            run.write(path)?;
            if run.events_left() == 0 {
                return report(&run, path);
            }
            job.go_on().inspect_err(|_| {
                let (events, all) = (run.events(), resumed + total);
                job.note(format!(
                    "saved {events} of {all} events in {}; repeat the command to resume",
                    path.display()
                ));
            })?;
        }
    }
}

fn events(text: &str) -> numerics::Result<u64> {
    let text = text.trim();
    let power = || {
        let (base, exponent) = text.split_once('^').or_else(|| text.split_once("**"))?;
        base.parse::<u64>().ok()?.checked_pow(exponent.parse().ok()?)
    };
    let count =
        power().or_else(|| Some(text.parse::<Exact>().ok().filter(Exact::is_integer)?.to_f64() as u64));
    count.filter(|count| (1..=MAX_EVENTS).contains(count)).ok_or_else(|| {
        Error::out_of_range("events", text, format!("a whole number from 1 to 2^{}", MAX_EVENTS.ilog2()))
    })
}
