//! Whole records, as `.zip` and `.tar.gz`.

use std::io::{Cursor, Write};

use analysis::data::{DataFiles, MAX_FILE_BYTES, read_covariance};
use flate2::{Compression, write::GzEncoder};
use tempfile::NamedTempFile;

use super::covariance::listed;
use super::*;

fn saved(bytes: &[u8]) -> NamedTempFile {
    let mut file = NamedTempFile::new().unwrap();
    file.write_all(bytes).unwrap();
    file
}

fn zipped(members: &[(&str, &str)]) -> Vec<u8> {
    let mut archive = zip::ZipWriter::new(Cursor::new(Vec::new()));
    for (name, text) in members {
        archive.start_file(*name, zip::write::SimpleFileOptions::default()).unwrap();
        archive.write_all(text.as_bytes()).unwrap();
    }
    archive.finish().unwrap().into_inner()
}

fn tarred(members: &[(&str, &str)]) -> Vec<u8> {
    let mut archive = tar::Builder::new(GzEncoder::new(Vec::new(), Compression::fast()));
    for (name, text) in members {
        let mut header = tar::Header::new_gnu();
        header.set_size(text.len() as u64);
        archive.append_data(&mut header, name, text.as_bytes()).unwrap();
    }
    archive.into_inner().unwrap().finish().unwrap()
}

fn table(files: &mut DataFiles, file: &NamedTempFile, name: &str) -> Result<Measurement, ReadError> {
    let mut options = ReadOptions::default();
    options.table = Some(name.to_owned());
    files.read(file.path(), &options)
}

#[test]
fn a_record_gives_its_tables_and_its_matrix() {
    let index = "comment: a record\n---\nname: Thrust\ndata_file: b.yaml\n---\nname: Thrust errors\ndata_file: a.yaml\n\
        ---\nname: Broken\ndata_file: c.yaml";
    let (matrix, broken) =
        (listed("cov", &[(0, 0, 4.0), (0, 1, 1.0), (1, 1, 9.0)]), SAMPLES[1].replace("6.25", "six"));
    let members = [
        ("r/a.yaml", &*matrix),
        ("r/b.yaml", SAMPLES[1]),
        ("r/c.yaml", &broken),
        ("r/submission.yaml", index),
        ("r/b.png", "\0"),
    ];
    for file in [zipped(&members), tarred(&members)].map(|bytes| saved(&bytes)) {
        assert_eq!(read_covariance(file.path()).unwrap().rows(), [[4.0, 1.0], [1.0, 9.0]]);
        let mut files = DataFiles::default();
        assert_bins(&table(&mut files, &file, "thrust").unwrap(), &numbers(&read(SAMPLES[1])));
        // The later tables come from the first parse.
        std::fs::write(file.path(), "").unwrap();
        assert!(
            table(&mut files, &file, "broken").unwrap_err().to_string().contains("r/c.yaml, line 18: `six`")
        );
        assert!(table(&mut files, &file, "2").unwrap_err().cause().contains("--matrix"));
    }
}

#[test]
fn files_without_an_index_come_in_their_natural_order() {
    let members = [("T10.txt", SAMPLES[0]), ("T2.txt", SAMPLES[0]), ("__MACOSX/._T2.txt", "\0")];
    let file = DataFile::open(saved(&zipped(&members)).path(), &ReadOptions::default()).unwrap();
    assert_eq!(file.tables().iter().map(|table| &table.name).collect::<Vec<_>>(), ["T2/value", "T10/value"]);
}

#[test]
fn damaged_foreign_and_oversized_archives_are_refused() {
    let whole = zipped(&[("a.txt", SAMPLES[0])]);
    let half = " ".repeat(MAX_FILE_BYTES as usize / 2 + 1);
    for (bytes, cause) in [
        (whole[..whole.len() - 30].to_vec(), "cannot unpack"),
        (zipped(&[("[Content_Types].xml", "")]), "spreadsheet"),
        (zipped(&[("a.png", "")]), "no data file"),
        (zipped(&[("a.txt", &half), ("b.txt", &half)]), "limit"),
    ] {
        let error = DataFile::open(saved(&bytes).path(), &ReadOptions::default()).unwrap_err();
        assert!(error.cause().contains(cause), "{error}");
    }
}
