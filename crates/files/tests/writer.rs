//! No way of naming an output loses a file.
#![cfg(unix)]

use std::fs::{self, File, Permissions};
use std::io::{self, Read};
use std::os::fd::AsRawFd;
use std::os::unix::fs::{PermissionsExt, symlink};
use std::path::{Path, PathBuf};
use std::time::{Duration, SystemTime};

use files::{Lock, check_outputs, write, write_with};
use tempfile::TempDir;

/// A folder that holds `old`.
fn folder() -> (TempDir, PathBuf) {
    let folder = TempDir::new().unwrap();
    let old = folder.path().join("old");
    fs::write(&old, "before").unwrap();
    (folder, old)
}

fn names(folder: &TempDir) -> Vec<String> {
    let entries = fs::read_dir(folder).unwrap();
    let mut names: Vec<_> = entries.map(|entry| entry.unwrap().file_name().into_string().unwrap()).collect();
    names.sort();
    names
}

fn text(path: &Path) -> String {
    fs::read_to_string(path).unwrap()
}

#[test]
fn a_failure_half_way_keeps_the_old_file_and_leaves_nothing() {
    let (folder, old) = folder();
    let error = write_with(&old, |out| {
        out.write_all(&[0; 100_000])?;
        Err(io::Error::other("the disk is full"))
    });
    assert_eq!(error.unwrap_err().reason(), "the disk is full");
    assert_eq!((text(&old), names(&folder)), ("before".into(), vec!["old".into()]));
}

#[test]
fn links_stay_and_their_targets_are_written() {
    let (folder, old) = folder();
    let at = |name| folder.path().join(name);
    for (link, target) in [("first", "second"), ("second", "old"), ("dangling", "new")] {
        symlink(target, at(link)).unwrap();
    }
    write(&at("first"), b"after").unwrap();
    write(&at("dangling"), b"made").unwrap();
    assert_eq!([text(&old), text(&at("new"))], ["after", "made"]);
    assert!(["first", "second", "dangling"].iter().all(|link| at(link).is_symlink()));
}

#[test]
fn permissions_are_kept_and_respected() {
    let (_folder, old) = folder();
    fs::set_permissions(&old, Permissions::from_mode(0o640)).unwrap();
    write(&old, b"after").unwrap();
    assert_eq!(fs::metadata(&old).unwrap().permissions().mode() & 0o777, 0o640);

    fs::set_permissions(&old, Permissions::from_mode(0o444)).unwrap();
    for refusal in [check_outputs(&[&old], &[]), write(&old, b"lost")] {
        assert_eq!(refusal.unwrap_err().reason(), "it is read-only");
    }
    assert_eq!(text(&old), "after");
}

#[test]
fn an_input_is_recognised_by_any_name() {
    let (folder, old) = folder();
    let at = |name| folder.path().join(name);
    fs::create_dir(at("sub")).unwrap();
    symlink("old", at("soft")).unwrap();
    symlink(".", at("here")).unwrap();
    fs::hard_link(&old, at("hard")).unwrap();
    for name in ["old", "./old", "sub/../old", "soft", "here/old", "hard"] {
        for (output, input) in [(&at(name), &old), (&old, &at(name))] {
            assert!(check_outputs(&[output], &[input]).unwrap_err().reason().contains("an input"), "{name}");
            assert!(check_outputs(&[output, input], &[]).unwrap_err().reason().contains("another output"));
        }
    }
    check_outputs(&[&at("sub/old"), &at("new")], &[&old, &at("missing/input")]).unwrap();
    assert_eq!(names(&folder), ["hard", "here", "old", "soft", "sub"]);
}

#[test]
fn files_that_do_not_exist_yet_are_recognised_too() {
    let (folder, _) = folder();
    let at = |name| folder.path().join(name);
    symlink("new", at("dangling")).unwrap();
    symlink(".", at("here")).unwrap();
    for name in ["new", "dangling", "here/new"] {
        assert!(check_outputs(&[&at("new"), &at(name)], &[]).is_err(), "{name}");
        assert!(check_outputs(&[&at("new")], &[&at(name)]).is_err(), "{name}");
    }
}

#[test]
fn what_cannot_be_written_is_refused_with_the_reason() {
    let (folder, _) = folder();
    symlink("loop", folder.path().join("loop")).unwrap();
    let cases = [
        ("missing/new", "there is no folder"),
        ("old/new", "there is no folder"),
        ("new/", "not a regular file"),
        ("old/.", "not a regular file"),
        ("..", "not a regular file"),
        ("loop", "loop"),
    ];
    for (name, reason) in cases {
        let error = check_outputs(&[&folder.path().join(name)], &[]).unwrap_err();
        assert!(error.reason().contains(reason), "{name}: {error}");
    }
    assert!(check_outputs(&[folder.path()], &[]).is_err());
}

#[test]
fn the_longest_name_can_be_written_and_locked() {
    let (folder, _) = folder();
    let path = folder.path().join("τ".repeat(127) + "a");
    let _lock = Lock::acquire(&path).unwrap();
    write(&path, b"long").unwrap();
    assert_eq!(text(&path), "long");
}

#[test]
fn a_pipe_is_written_to_and_may_be_closed() {
    let (mut reader, writer) = io::pipe().unwrap();
    let path = PathBuf::from(format!("/dev/fd/{}", writer.as_raw_fd()));
    check_outputs(&[&path], &[]).unwrap();
    write(&path, b"piped").unwrap();
    let mut received = [0; 5];
    reader.read_exact(&mut received).unwrap();
    assert_eq!(&received, b"piped");
    write_with(&path, |out| {
        drop(reader);
        out.write_all(b"unread")
    })
    .unwrap();
    assert!(Lock::acquire(&path).is_err());
}

#[test]
fn only_abandoned_drafts_are_cleared() {
    let (folder, old) = folder();
    let make = |name| File::create(folder.path().join(name)).unwrap();
    let yesterday = SystemTime::now() - Duration::from_secs(86_400);
    make(".old.killed.angularity-draft");
    make(".other.killed.angularity-draft").set_modified(yesterday).unwrap();
    make(".other.remote.angularity-draft");
    make(".tmpABCDEF").set_modified(yesterday).unwrap();

    // The inner write finds the outer one's draft, which is alive.
    write_with(&old, |out| {
        write(&old, b"inner").unwrap();
        out.write_all(b"outer")
    })
    .unwrap();
    assert_eq!(text(&old), "outer");
    assert_eq!(names(&folder), [".other.remote.angularity-draft", ".tmpABCDEF", "old"]);
}

#[test]
fn a_lock_outlasts_writes_and_holds_for_links() {
    let (folder, old) = folder();
    let link = folder.path().join("link");
    symlink("old", &link).unwrap();
    fs::write(folder.path().join(".old.angularity-lock"), "").unwrap();

    let lock = Lock::acquire(&old).unwrap();
    assert!(lock.is_enforced());
    write(&old, b"after").unwrap();
    for path in [&old, &link] {
        assert!(Lock::acquire(path).unwrap_err().reason().contains("another process"));
    }
    drop(lock);
    drop(Lock::acquire(&link).unwrap());
    assert_eq!(names(&folder), ["link", "old"]);
}
