#!/bin/sh
# Submits a run as an array of shards, and a job that merges them once all have succeeded.
# Arguments go to sbatch, as in: sh submit.sh --partition=long --time=2:00:00 --cpus-per-task=4
# Add --array=%8 to run at most 8 shards at a time.
# Run it again after a failure or a timeout: each shard resumes from its checkpoint.
set -eu
shards=@SHARDS@
# The highest index of an array, which is one less than Slurm's MaxArraySize. More shards make more arrays.
per_array=1000
# This line heads each job, so the jobs need nothing from the environment.
paths=@PATHS@

submit() {
    { printf '#!/bin/sh\n%s shards=%s offset=%s\n' "$paths" "$shards" "$offset"; cat; } | sbatch --parsable "$@"
}

# Takes --array out of the arguments, since it would make the merge an array too.
array=${SBATCH_ARRAY_INX-}
unset SBATCH_ARRAY_INX
previous=
for argument; do
    shift
    case $previous in
    -a | --array) array=$argument ;;
    *)
        case $argument in
        -a | --array) ;;
        --array=*) array=${argument#*=} ;;
        -a*) array=${argument#-a} ;;
        *) set -- "$@" "$argument" ;;
        esac
        ;;
    esac
    previous=$argument
done
indices=${array%%\%*}
throttle=${array#"$indices"}
if [ -n "$indices" ] && [ "$indices" != "1-$shards" ]; then
    echo "error: --array=$array: the shards are always 1-$shards, and a finished one ends at once;" \
        "--array=%N runs N at a time" >&2
    exit 2
fi

offset=0 arrays='' after=''
while [ "$offset" -lt "$shards" ]; do
    size=$((shards - offset < per_array ? shards - offset : per_array))
    job=$(submit --job-name=angularity --nodes=1 --requeue "$@" --array="1-$size$throttle" ${after:+"$after"} <<'JOB'
shard=$((offset + SLURM_ARRAY_TASK_ID))
exec "$program" generate @OPTIONS@ \
    --shard "$shard/$shards" --threads "${SLURM_CPUS_ON_NODE:-${SLURM_CPUS_PER_TASK:-1}}" \
    --out "$run.$shard-of-$shards"
JOB
    )
    arrays=$arrays:${job%%;*} offset=$((offset + size))
    # Slurm throttles each array on its own, so they take turns.
    after=${throttle:+--dependency=afterany:${job%%;*}}
done

job=$(submit --job-name=angularity-merge --nodes=1 "$@" --dependency="afterok$arrays" --kill-on-invalid-dep=yes <<'JOB'
while [ "$#" -lt "$shards" ]; do set -- "$@" "$run.$(($# + 1))-of-$shards"; done
exec "$program" merge "$@" --out "$run"
JOB
)
echo "Submitted the shards as job ${arrays#:} and the merge as job ${job%%;*}"
