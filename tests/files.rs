//! No command loses work: neither by what it writes, nor by being stopped.
#![cfg(unix)]

use std::fs::{self, Permissions};
use std::os::unix::fs::{PermissionsExt, symlink};
use std::os::unix::process::ExitStatusExt;
use std::path::{Path, PathBuf};
use std::process::{Child, Command, Stdio};
use std::sync::Mutex;
use std::thread::sleep;
use std::time::Duration;

use angularity::{Monitor, Options, Stopped};
use montecarlo::Run;
use tempfile::{TempDir, tempdir};

use crate::run::{assert_refused, stdout, within};

const PROGRAM: &str = env!("CARGO_BIN_EXE_angularity");
/// A run can pause after this many events.
const PAUSE: u64 = 1 << 21;

/// The name and the contents of every file, hidden ones too.
fn contents(folder: &TempDir) -> Vec<(PathBuf, Vec<u8>)> {
    let read = |path: PathBuf| (path.file_name().unwrap().into(), fs::read(&path).unwrap_or_default());
    let mut files = Vec::from_iter(fs::read_dir(folder).unwrap().map(|entry| read(entry.unwrap().path())));
    files.sort();
    files
}

fn names(folder: &TempDir) -> Vec<String> {
    contents(folder).into_iter().map(|(name, _)| name.display().to_string()).collect()
}

/// A run that would take days, once it holds its lock. It is killed if the test fails.
struct EndlessRun(Child);

impl EndlessRun {
    fn start(folder: &TempDir) -> Self {
        let mut command = Command::new(PROGRAM);
        command.args("generate --events 2^45 --a 0 --threads 1 --checkpoint 9999 --out run".split(' '));
        let mut child = command.current_dir(folder).stderr(Stdio::piped()).spawn().unwrap();
        while !folder.path().join(".run.angularity-lock").exists() && child.try_wait().unwrap().is_none() {
            sleep(Duration::from_millis(5));
        }
        Self(child)
    }

    /// Sends the signal, asserts that the process ends by it, and returns its messages.
    fn stop(mut self, signal: i32) -> String {
        let send = format!("kill -{signal} {}", self.0.id());
        assert!(Command::new("sh").args(["-c", &send]).status().unwrap().success());
        let messages = std::io::read_to_string(self.0.stderr.take().unwrap()).unwrap();
        assert_eq!(self.0.wait().unwrap().signal(), Some(signal), "{messages}");
        messages
    }
}

impl Drop for EndlessRun {
    fn drop(&mut self) {
        let _ = (self.0.kill(), self.0.wait());
    }
}

#[test]
fn no_output_replaces_an_input_or_another_output_by_any_name() {
    let folder = tempdir().unwrap();
    let at = |name: &str| folder.path().join(name);
    within(&folder, "generate --events 1 --a 0 --out a.run").assert().success();
    fs::copy(concat!(env!("CARGO_MANIFEST_DIR"), "/../../examples/thrust-91.txt"), at("a=0.txt")).unwrap();
    fs::write(at("p.toml"), "version = 1\na = 0\n").unwrap();
    fs::write(at("fit.toml"), "version = 1\n[[data]]\nfile = 'a=0.txt'\na = 0\nq = 91.2\n").unwrap();
    for name in ["rules.toml", "version.toml"] {
        fs::write(at(name), "version = 1\n").unwrap();
    }
    fs::write(at("matrix.txt"), "1\n").unwrap();
    for (link, target) in [("soft.svg", "a.run"), ("fig20.csv", "a=0.txt"), ("ahead.csv", "new.csv")] {
        symlink(target, at(link)).unwrap();
    }
    fs::hard_link(at("a.run"), at("fig09.svg")).unwrap();

    let before = contents(&folder);
    for arguments in [
        "predict --a 0 --run a.run --plot a.run",
        "predict --a 0 --run a.run --plot soft.svg",
        "predict --a 0 --run soft.svg --plot fig09.svg",
        "predict --config p.toml --plot p.toml",
        "predict --config p.toml --record ./p.toml",
        "compare a=0.txt --a 0 --q 91.2 --run a.run --plot a.run",
        "compare a=0.txt --a 0 --q 91.2 --plot a=0.txt",
        "fit fit.toml --run a.run --pulls a.run",
        "fit fit.toml --pulls fig20.csv",
        "fit fit.toml --member-fits fit.toml",
        "fit fit.toml --record a=0.txt",
        "fit fit.toml --matrix matrix.txt --pulls matrix.txt",
        "data a=0.txt --record fig20.csv",
        "audit --rules rules.toml --record rules.toml",
        "jet-table --config version.toml --out version.toml",
        "extract a.run --ship a.run",
        "extract a.run --ship fig09.svg",
        "generate --events 1 --a 0 --out a.run --record soft.svg",
        "merge a.run --out sum --record sum",
        "figures --only 9 --run a.run --out .",
        "figures --only 20 --data . --out .",
    ] {
        assert_refused(&mut within(&folder, arguments), &["cannot write", "it is an input"]);
    }
    assert_refused(
        &mut within(&folder, "fit fit.toml --pulls new.csv --member-fits ahead.csv"),
        &["another output"],
    );
    assert!(contents(&folder) == before);
}

#[test]
fn every_command_writes_through_a_link_and_respects_a_read_only_file() {
    let folder = tempdir().unwrap();
    within(&folder, "generate --events 1 --a 0 --out a.run").assert().success();
    for (arguments, name) in [
        ("predict --a 0 --tau 0.1 --plot plot.svg", "plot.svg"),
        ("generate --events 1 --a 0 --out b.run", "b.run"),
        ("merge a.run --out sum", "sum"),
        ("extract a.run --ship table", "table"),
        ("figures --only 20 --out .", "fig20.csv"),
    ] {
        let (link, target) = (folder.path().join(name), folder.path().join(format!("target-of-{name}")));
        symlink(&target, &link).unwrap();
        within(&folder, arguments).assert().success();
        assert!(link.is_symlink() && fs::metadata(&target).unwrap().len() > 100, "{arguments}");

        fs::set_permissions(&target, Permissions::from_mode(0o444)).unwrap();
        assert_refused(&mut within(&folder, arguments), &[name, "it is read-only"]);
    }
}

#[test]
fn a_plot_can_go_to_standard_output_but_not_over_it() {
    let folder = tempdir().unwrap();
    let printed = stdout(&mut within(&folder, "predict --a 0 --tau 0.1 --plot /dev/stdout"));
    assert!(printed.starts_with("<svg") && printed.contains("cumulant"));

    let file = fs::File::create(folder.path().join("both.svg")).unwrap();
    let mut command = Command::new(PROGRAM);
    command.args("predict --a 0 --tau 0.1 --plot both.svg".split(' ')).current_dir(&folder).stdout(file);
    assert!(String::from_utf8_lossy(&command.output().unwrap().stderr).contains("standard output goes to"));
}

#[test]
fn a_second_process_is_kept_out_and_a_signal_saves_the_first() {
    const INTERRUPT: i32 = 2;
    const TERMINATE: i32 = 15;
    let (folder, mut saved) = (tempdir().unwrap(), 0);
    within(&folder, "generate --events 1 --a 0 --seed 2 --out other").assert().success();
    symlink("run", folder.path().join("link")).unwrap();
    for signal in [INTERRUPT, TERMINATE] {
        let first = EndlessRun::start(&folder);
        for second in ["generate --events 1 --a 0 --seed 3 --out link", "merge other --out run"] {
            assert_refused(&mut within(&folder, second), &["another process is writing it"]);
        }
        let messages = first.stop(signal);
        let events = Run::read(&folder.path().join("run")).unwrap().events();
        assert!(events > saved && messages.contains(&format!("saved {events} of ")), "{messages}");
        assert_eq!(names(&folder), ["link", "other", "run"]);
        saved = events;
    }
}

/// Notes the events in the file whenever there is progress, and stops the run once there are enough.
struct Watcher<'a> {
    path: &'a Path,
    enough: u64,
    seen: Mutex<Vec<u64>>,
}

impl Monitor for Watcher<'_> {
    fn progress(&self, _: &str, _: u64, _: u64) {
        self.seen.lock().unwrap().extend(Run::read(self.path).map(|run| run.events()));
    }

    fn should_stop(&self) -> bool {
        self.seen.lock().unwrap().last().is_some_and(|&events| events >= self.enough)
    }
}

#[test]
fn checkpoints_come_when_they_are_due_and_change_no_bit() {
    let folder = tempdir().unwrap();
    let (path, events) = (folder.path().join("stopped"), 2 * PAUSE + 1);
    let options = Options::new().with("events", events).with("a", 0).with("out", path.as_path());
    let watcher = Watcher { path: &path, enough: PAUSE, seen: Mutex::default() };
    let outcome = angularity::command("generate").unwrap().run(&options.with("checkpoint", 0), &watcher);
    assert!(outcome.unwrap_err().is::<Stopped>());
    assert_eq!(*watcher.seen.lock().unwrap(), [PAUSE]);
    assert_eq!(Run::read(&path).unwrap().events(), 2 * PAUSE);

    for out in ["stopped --threads 1", "straight --threads 3"] {
        within(&folder, &format!("generate --events {events} --a 0 --out {out}")).assert().success();
    }
    assert!(fs::read(path).unwrap() == fs::read(folder.path().join("straight")).unwrap());
}

#[test]
fn what_a_killed_merge_leaves_goes_with_the_next() {
    let folder = tempdir().unwrap();
    within(&folder, "generate --events 1 --a 0 --out a.run").assert().success();
    // A limit on the size of files kills the process in the middle of its write.
    let limited = r#"ulimit -c 0; ulimit -f 8; exec "$0" merge a.run --out sum"#;
    Command::new("sh").args(["-c", limited, PROGRAM]).current_dir(&folder).output().unwrap();
    let left = names(&folder);
    assert!(left.iter().any(|name| name.ends_with("-draft")) && !left.contains(&"sum".into()), "{left:?}");

    within(&folder, "merge a.run --out sum").assert().success();
    assert_eq!(names(&folder), ["a.run", "sum"]);
}
