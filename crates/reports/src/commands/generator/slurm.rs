//! The script that submits a run to Slurm.

use std::env;
use std::path::{self, Path};

use anyhow::{Context, Result};

/// `options` must need no quoting. Paths reach the jobs through the environment, so they are never parsed as code.
pub(super) fn script(options: &str, shards: u32, out: &Path) -> Result<String> {
    let (program, out) = (quoted(&env::current_exe()?)?, quoted(out)?);
    Ok(format!(
        r#"#!/bin/sh
# Submits {shards} shards as a job array, and a job that merges them once all have succeeded.
# Arguments go to sbatch, as in: sh submit.sh --partition=long --time=2:00:00 --cpus-per-task=4
# Run it again after a failure or a timeout: each shard resumes from its checkpoint.
set -eu
export ANGULARITY={program}
export ANGULARITY_RUN={out}

array=$(sbatch --parsable --export=ALL --job-name=angularity --requeue "$@" --array=1-{shards} <<'JOB'
#!/bin/sh
exec "$ANGULARITY" generate {options} \
    --shard "$SLURM_ARRAY_TASK_ID/{shards}" --threads "${{SLURM_CPUS_PER_TASK:-1}}" \
    --out "$ANGULARITY_RUN.$SLURM_ARRAY_TASK_ID-of-{shards}"
JOB
)

merge=$(sbatch --parsable --export=ALL --job-name=angularity-merge "$@" \
    --dependency="afterok:${{array%%;*}}" --kill-on-invalid-dep=yes <<'JOB'
#!/bin/sh
for shard in $(seq {shards}); do set -- "$@" "$ANGULARITY_RUN.$shard-of-{shards}"; done
exec "$ANGULARITY" merge "$@" --out "$ANGULARITY_RUN"
JOB
)
echo "Submitted the shards as job $array and the merge as job $merge"
"#
    ))
}

/// The absolute path, as one word of the shell.
fn quoted(path: &Path) -> Result<String> {
    let path = path::absolute(path)?;
    let text =
        path.to_str().with_context(|| format!("{} is not UTF-8, which a script needs", path.display()))?;
    Ok(format!("'{}'", text.replace('\'', r"'\''")))
}
