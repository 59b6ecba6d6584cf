//! `generate`.

use std::path::PathBuf;
use std::time::{Duration, Instant};

use anyhow::Result;
use montecarlo::{MAX_EVENTS, Run, Settings, Shard};
use numerics::{Error, Exact};

use super::{report, slurm};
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
        /// Four-parton events of all shards together: 1e8, or better a power of two such as 2^27
        events: EventCount = named("N");
        /// Runs with different seeds are independent
        seed: u64 = named("S").default("1");
        /// Generate only part I of K, counted from 1
        shard: Shard = named("I/K").default("1/1");
        angularities: AngularityOption = group();
        /// The run file
        out: PathBuf = named("FILE").input();
        /// How often to save the run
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
        if let Some(shards) = self.slurm {
            let settings = settings.with_shard(Shard::new(1, shards)?)?;
            let Self { events: EventCount(events), seed, checkpoint, .. } = self;
            let a: Vec<String> = settings.angularities().iter().map(ToString::to_string).collect();
            let options =
                format!("--events {events} --seed {seed} --a={} --checkpoint {checkpoint}", a.join(","));
            return Ok(Table::of_text(slurm::script(&options, shards, &self.out)?));
        }

        let mut run = Run::resume(settings.with_shard(self.shard)?, &self.out)?;
        files::check_outputs(&[&self.out], &[])?;
        let resumed = run.events();
        if resumed > 0 {
            job.monitor().note(&format!("resuming {} after {resumed} events", self.out.display()));
        }
        let (total, mut saved) = (run.events_left(), Instant::now());
        while run.events_left() > 0 {
            run.advance()?;
            job.monitor().progress("events", run.events() - resumed, total);
            if run.events_left() > 0 && saved.elapsed() >= Duration::from_secs(self.checkpoint) {
                run.write(&self.out)?;
                saved = Instant::now();
            }
        }
        run.write(&self.out)?;
        report(&run, &self.out)
    }
}

fn events(text: &str) -> numerics::Result<u64> {
    let count = match text.strip_prefix("2^") {
        Some(power) => power.parse().ok().and_then(|power| 2_u64.checked_pow(power)),
        None => text.parse::<Exact>().ok().filter(Exact::is_integer).map(|count| count.to_f64() as u64),
    };
    count.filter(|count| (1..=MAX_EVENTS).contains(count)).ok_or_else(|| {
        Error::out_of_range("events", text, format!("a whole number from 1 to 2^{}", MAX_EVENTS.ilog2()))
    })
}
