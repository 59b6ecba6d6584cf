//! `angularity generate`.

use std::path::PathBuf;
use std::time::{Duration, Instant};

use anyhow::Result;
use clap::Args;
use montecarlo::{MAX_EVENTS, Run, Settings, Shard};
use numerics::{Error, Exact};

use super::{report, slurm};
use crate::options::AngularityOption;
use crate::output::{self, Output};
use crate::{files, progress};

/// Generate O(αs²) events into a run file; repeat the command to resume it
#[derive(Args)]
#[command(after_help = "Examples:\n  angularity generate --events 2^26 --a -1,0.5 --out my.run\n  \
    angularity generate --events 2^38 --out big.run --slurm 64 > submit.sh")]
pub(crate) struct Arguments {
    /// Four-parton events of all shards together: 1e8, or better a power of two such as 2^27
    #[arg(long, value_name = "N", value_parser = events)]
    events: u64,
    /// Runs with different seeds are independent
    #[arg(long, value_name = "S", default_value_t = 1)]
    seed: u64,
    /// Generate only part I of K, counted from 1
    #[arg(long, value_name = "I/K", default_value_t = Shard::WHOLE)]
    shard: Shard,
    #[command(flatten)]
    a: AngularityOption,
    /// The run file
    #[arg(long, value_name = "FILE")]
    out: PathBuf,
    /// How often to save the run
    #[arg(long, value_name = "SECONDS", default_value_t = 60)]
    checkpoint: u64,
    /// Print a script that submits the run to Slurm as an array of K shards and a merge job
    #[arg(long, value_name = "K", num_args = 0..=1, default_missing_value = "16", conflicts_with = "shard")]
    slurm: Option<u32>,
}

impl Arguments {
    pub(super) fn run(self, output: &Output) -> Result<()> {
        let settings = Settings::new(&self.a.values()?, self.events)?.with_seed(self.seed);
        if let Some(shards) = self.slurm {
            let settings = settings.with_shard(Shard::new(1, shards)?)?;
            let Self { events, seed, checkpoint, .. } = self;
            let a: Vec<String> = settings.angularities().iter().map(ToString::to_string).collect();
            let options =
                format!("--events {events} --seed {seed} --a={} --checkpoint {checkpoint}", a.join(","));
            return output.print_text(&slurm::script(&options, shards, &self.out)?);
        }

        let mut run = Run::resume(settings.with_shard(self.shard)?, &self.out)?;
        files::check_writable(&self.out)?;
        let resumed = run.events();
        if resumed > 0 {
            output::note(format_args!("resuming {} after {resumed} events", self.out.display()));
        }
        let (bar, mut saved) = (progress::bar("events", run.events_left()), Instant::now());
        while run.events_left() > 0 {
            run.advance()?;
            bar.set_position(run.events() - resumed);
            if run.events_left() > 0 && saved.elapsed() >= Duration::from_secs(self.checkpoint) {
                run.write(&self.out)?;
                saved = Instant::now();
            }
        }
        drop(bar);
        run.write(&self.out)?;
        report(&run, &self.out, output)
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
