//! Run files.

use std::fs;
use std::io::{Read, Write};
use std::path::Path;

use flate2::Compression;
use flate2::read::GzDecoder;
use flate2::write::GzEncoder;
use montecarlo::{ROUND, Run, Shard};

use crate::{mean, settings};

/// From `angularity generate --events 1 --a 1/3 --seed 7`.
const SAMPLE: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/version-1.run");

/// If this fails, the events or the bins have changed, and so must the version.
#[test]
fn the_sample_of_version_1_is_what_its_settings_give() {
    let sample = Run::read(Path::new(SAMPLE)).unwrap();
    let fresh =
        Run::generate(montecarlo::Settings::new(&["1/3".parse().unwrap()], 1).unwrap().with_seed(7)).unwrap();
    assert!(sample.contains(&fresh) && fresh.contains(&sample));
    assert!((mean(&sample).value() - mean(&fresh).value()).abs() < 1e-5);
}

#[test]
fn a_run_is_read_back_exactly_and_can_be_extended() {
    let folder = tempfile::tempdir().unwrap();
    let (path, run) = (folder.path().join("run"), Run::generate(settings(&[0.0], ROUND)).unwrap());
    run.write(&path).unwrap();
    assert!(Run::read(&path).unwrap() == run);

    let mut longer = Run::resume(settings(&[0.0], 3 * ROUND), &path).unwrap();
    assert_eq!([longer.events(), longer.events_left()], [ROUND, 2 * ROUND]);
    longer.advance().unwrap();
    let at_once = Run::generate(settings(&[0.0], 3 * ROUND)).unwrap();
    assert!((mean(&longer).value() - mean(&at_once).value()).abs() < 1e-8);

    let second_half = settings(&[0.0], 2 * ROUND).with_shard(Shard::new(2, 2).unwrap()).unwrap();
    for other in [settings(&[0.5], ROUND), settings(&[0.0], ROUND).with_seed(2), second_half] {
        assert!(Run::resume(other, &path).unwrap_err().to_string().contains("holds another run"));
    }
}

fn problem(bytes: &[u8]) -> String {
    let file = tempfile::NamedTempFile::new().unwrap();
    fs::write(&file, bytes).unwrap();
    let error = Run::read(file.path()).map(drop).unwrap_err();
    assert_eq!(error.path(), file.path());
    error.to_string()
}

#[test]
fn any_flipped_bit_or_missing_end_is_noticed() {
    let bytes = fs::read(SAMPLE).unwrap();
    // The first ten bytes are gzip's own, and hold no data.
    for place in [12, 80, 1000, bytes.len() / 2, bytes.len() - 6, bytes.len() - 1] {
        let mut flipped = bytes.clone();
        flipped[place] ^= 4;
        assert!(problem(&flipped).contains("damaged"), "{place}");
        assert!(problem(&bytes[..place]).contains("damaged"), "{place}");
    }
    assert!(problem(&[&bytes[..], &bytes].concat()).contains("damaged"));
    assert!(problem(b"").contains("not a run file"));
}

#[test]
fn edited_settings_are_refused() {
    let mut text = String::new();
    GzDecoder::new(fs::File::open(SAMPLE).unwrap()).read_to_string(&mut text).unwrap();
    for (old, new, complaint) in [
        (r#""version":1"#, r#""version":2"#, "has version 2"),
        (r#""rounds_done":1"#, r#""rounds_done":2"#, "more events than"),
        (r#""index":1"#, r#""index":0"#, "shard = 0/1"),
        (r#"["1/3"]"#, r#"["0","1/3"]"#, "do not match"),
    ] {
        let mut packed = GzEncoder::new(Vec::new(), Compression::none());
        packed.write_all(text.replace(old, new).as_bytes()).unwrap();
        let message = problem(&packed.finish().unwrap());
        assert!(message.contains(complaint), "{message}");
    }
}
