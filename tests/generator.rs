//! `angularity generate`, `merge` and `extract`.

use std::fs;
use std::process::{Command, Stdio};
use std::thread::sleep;
use std::time::Duration;

use serde_json::Value;
use tempfile::tempdir;

use crate::run::{angularity, assert_refused, rows, within};

fn number(row: &Value, key: &str) -> f64 {
    row[key].as_f64().unwrap_or_else(|| panic!("no {key} in {row}"))
}

#[test]
fn merged_shards_give_the_tables_of_the_whole_run() {
    let folder = tempdir().unwrap();
    for out in ["whole --threads 1", "first --shard 1/2", "second --shard 2/2"] {
        within(&folder, &format!("generate --events 2^19 --a -1 --out {out}")).assert().success();
    }
    assert_eq!(rows(&mut within(&folder, "merge second first --out both"))[0]["events"], 1 << 19);
    let extract = |arguments: &str| rows(&mut within(&folder, &format!("extract {arguments}")));
    assert_eq!(extract("both"), extract("whole"));

    let (found, direct) = (&extract("both --table cj2")[0], &rows(&mut angularity("table cj2 --a -1"))[0]);
    assert!((number(found, "nf") - number(direct, "nf")).abs() < 4.0 * number(found, "nf_error"));
    assert!(number(&extract("both --table log-fit")[0], "b3").is_finite());
    assert!(number(&extract("both --table paper-windows")[0], "nf_error") > 0.0);
    let bin = &extract("both --table distribution --bins 0.04,0.06")[0];
    assert!((number(bin, "r2") + 610.0).abs() < 4.0 * number(bin, "error"), "{bin}");

    let half = within(&folder, "extract first --ship table").assert().code(2);
    assert!(String::from_utf8_lossy(&half.get_output().stderr).contains("only 262144 of 524288 events"));
    within(&folder, "extract both --ship table").assert().success();
    assert!(
        fs::read_to_string(folder.path().join("table")).unwrap().contains("--events 524288 --seed 1 --a -1 ")
    );
}

#[test]
fn a_killed_run_resumes_from_its_checkpoint() {
    let folder = tempdir().unwrap();
    let mut long = Command::new(env!("CARGO_BIN_EXE_angularity"))
        .args("generate --events 2^30 --a 0 --checkpoint 0 --out run".split(' '))
        .current_dir(&folder)
        .stdout(Stdio::null())
        .spawn()
        .unwrap();
    while !folder.path().join("run").exists() && long.try_wait().unwrap().is_none() {
        sleep(Duration::from_millis(5));
    }
    long.kill().unwrap();
    long.wait().unwrap();

    let saved = montecarlo::Run::read(&folder.path().join("run")).unwrap().events();
    let resumed =
        within(&folder, &format!("generate --events {} --a 0 --out run", saved + 1)).assert().success();
    assert!(String::from_utf8_lossy(&resumed.get_output().stderr).contains(&format!("after {saved} events")));
    assert_eq!(
        montecarlo::Run::read(&folder.path().join("run")).unwrap().events(),
        saved + montecarlo::ROUND
    );
}

#[test]
fn files_that_do_not_fit_are_refused_by_name_and_left_alone() {
    let folder = tempdir().unwrap();
    for options in
        ["--a 0 --out one", "--a 0 --out twin", "--a 0 --seed 2 --out two", "--a 0.5 --seed 3 --out other"]
    {
        within(&folder, &format!("generate --events 1 {options}")).assert().success();
    }
    let one = fs::read(folder.path().join("one")).unwrap();
    fs::write(folder.path().join("cut"), &one[..one.len() / 2]).unwrap();
    fs::write(folder.path().join("notes"), "my notes").unwrap();
    for (arguments, parts) in [
        ("merge one two twin --out sum", &["twin: repeats events of one"][..]),
        ("merge one other --out sum", &["other: has a = 0.5, but one has a = 0"]),
        ("merge two cut --out sum", &["cut: is damaged"]),
        ("merge one missing --out sum", &["missing: cannot be read"]),
        ("merge two --out one", &["one holds something", "left alone"]),
        ("merge two --out notes", &["notes holds something", "left alone"]),
        ("generate --events 1 --a 0 --seed 9 --out one", &["one: holds another run", "seed 1"]),
        ("generate --events 1 --out notes", &["notes: is not a run file"]),
        ("extract one --ship one", &["it is an input"]),
        ("extract one --a 0.25", &["a = 0.25", "the run's values, 0"]),
        ("extract one --table distribution --bins 0,0.1", &["an edge = 0 ", "1e-15 ≤ τ ≤ 1"]),
        ("extract one --table distribution --bins 0.2,0.1", &["an edge = 0.1", "0.2"]),
    ] {
        assert_refused(&mut within(&folder, arguments), parts);
    }
    assert!(fs::read(folder.path().join("one")).unwrap() == one && !folder.path().join("sum").exists());
    assert_eq!(fs::read_to_string(folder.path().join("notes")).unwrap(), "my notes");
    assert_eq!(rows(&mut within(&folder, "merge one two --out one"))[0]["events"], 2 * montecarlo::ROUND);
}

#[test]
fn bad_settings_are_refused_before_any_event() {
    let folder = tempdir().unwrap();
    for (options, parts) in [
        ("--events 0", &["events = 0", "1 to 2^50"][..]),
        ("--events 2.5", &["events = 2.5"]),
        ("--events 10^30", &["events = 10^30"]),
        ("--events 2^64", &["events = 2^64"]),
        ("--events 1e15 --a 0.75", &["a = 0.75", "-1.5 ≤ a ≤ 0.5"]),
        ("--events 1e15 --a -1:0:0.01", &["101", "1 to 41"]),
        ("--events 1e15 --shard 0/4", &["shard = 0/4", "1 ≤ I ≤ K"]),
        ("--events 1e5 --shard 1/9", &["at least 294912 for 9 shards"]),
    ] {
        assert_refused(&mut within(&folder, &format!("generate --out run {options}")), parts);
    }
    assert_refused(
        &mut within(&folder, "generate --events 1e15 --out missing/run"),
        &["cannot write missing/run"],
    );
    assert_eq!(fs::read_dir(&folder).unwrap().count(), 0);
}

#[test]
fn events_may_be_written_as_any_power() {
    let folder = tempdir().unwrap();
    for events in ["10^5", "1e5", "10**5", "2^17", "100000"] {
        let written = rows(&mut within(&folder, &format!("generate --events {events} --a 0 --out run")));
        assert_eq!(written[0]["events"], 1 << 17, "{events}");
    }
}

#[test]
fn a_prediction_warns_of_a_poor_or_incomplete_run() {
    let folder = tempdir().unwrap();
    for options in ["--events 32768 --out short", "--events 2^16 --shard 1/2 --out half"] {
        within(&folder, &format!("generate --a 0 {options}")).assert().success();
    }
    let data = concat!(env!("CARGO_MANIFEST_DIR"), "/../../examples/thrust-91.txt");
    let warnings = |command: &mut assert_cmd::Command| {
        String::from_utf8_lossy(&command.assert().success().get_output().stderr).into_owned()
    };
    let short = warnings(&mut within(&folder, "predict --a 0 --tau 0.1 --run short"));
    assert!(short.contains("warning: short: a run of 32768 events is too poor") && !short.contains("shards"));
    assert!(warnings(&mut within(&folder, "explain --a 0 --tau 0.1 --run short")).contains("too poor"));
    let half = warnings(within(&folder, "compare --a 0 --q 91.2 --run half").arg(data));
    assert!(half.contains("warning: half: only 32768 of 65536 events are here"), "{half}");
}
