//! Real files, which are not part of the project. `ANGULARITY_DATA` names their folder.

use std::fs;
use std::path::PathBuf;

use super::*;

fn folder(name: &str) -> PathBuf {
    PathBuf::from(std::env::var_os("ANGULARITY_DATA").expect("ANGULARITY_DATA must name the data folder"))
        .join(name)
}

fn files(name: &str) -> Vec<PathBuf> {
    let files: Vec<_> = fs::read_dir(folder(name)).unwrap().map(|entry| entry.unwrap().path()).collect();
    assert!(!files.is_empty(), "{name} is empty");
    files
}

fn table(file: &str, table: &str) -> Measurement {
    let mut options = ReadOptions::default();
    options.table = Some(table.to_owned());
    analysis::data::read(&folder(file), &options).unwrap()
}

#[test]
#[ignore = "needs the measured data in ANGULARITY_DATA"]
fn measured_columns_keep_every_number() {
    for path in ["l3-angularities", "thrust-world", "eerad3"].into_iter().flat_map(files) {
        let text = fs::read_to_string(&path).unwrap();
        let row =
            |line: &str| line.split_whitespace().map(|cell| cell.parse().unwrap()).collect::<Vec<f64>>();
        let written: Vec<_> = text.lines().map(row).filter(|row| !row.is_empty()).collect();
        let found = numbers(&analysis::data::read(&path, &ReadOptions::default()).unwrap());
        assert_eq!(found.len(), written.len(), "{path:?}");
        for (found, written) in found.iter().zip(written) {
            match written[..] {
                [centre, value, error] => {
                    assert!(
                        (found[0].midpoint(found[1]) - centre).abs() < 1e-12
                            && found[2..] == [value, error, 0.0]
                    );
                }
                _ => assert_eq!(found[..], written, "{path:?}"),
            }
        }
    }
}

#[test]
#[ignore = "needs the measured data in ANGULARITY_DATA"]
fn measured_tables_are_read_or_refused_for_a_known_reason() {
    let reasons = ["has no width", "overlaps", "in one variable", "no bin with a value"];
    let (mut read, mut refused) = (0, 0);
    for path in ["rivet", "hepdata-formats"].into_iter().flat_map(files) {
        let file = DataFile::open(&path, &ReadOptions::default()).unwrap();
        for table in file.tables() {
            match file.measurement_of(table) {
                Ok(_) => read += 1,
                Err(error) => {
                    println!("{error}");
                    assert!(reasons.iter().any(|reason| error.to_string().contains(reason)), "{error}");
                    refused += 1;
                }
            }
        }
    }
    assert!(read > 10 * refused, "{read} read, {refused} refused");
}

#[test]
#[ignore = "needs the measured data in ANGULARITY_DATA"]
fn measured_thrust_is_normalised_and_peaks_at_small_tau() {
    for (file, name) in [
        ("ALEPH_2004_S5765862", "d54-x01-y01"),
        ("ALEPH_2004_S5765862", "d55-x01-y01"),
        ("OPAL_2004_S6132243", "d01-x01-y01"),
        ("DELPHI_1996_S3430090", "d11-x01-y01"),
        ("L3_2004_I652683", "d21-x01-y01"),
        ("AMY_1990_I283337", "d12-x01-y01"),
        ("TASSO_1988_I263859", "d03-x01-y01"),
        ("HRS_1985_I201482", "d04-x01-y01"),
        ("L3_2004_I652683", "d47-x01-y01"),
    ] {
        let bins = table(&format!("rivet/{file}.yoda"), name).bins;
        let area: f64 = bins.iter().map(|bin| bin.value * (bin.high - bin.low)).sum();
        let peak = bins.iter().max_by(|a, b| a.value.total_cmp(&b.value)).unwrap();
        assert!(
            (area - 1.0).abs() < 0.02 && peak.high < 0.1,
            "{file} {name}: area {area}, peak {}",
            peak.high
        );
    }
}

#[test]
#[ignore = "needs the measured data in ANGULARITY_DATA"]
fn measured_tables_agree_between_formats() {
    let sample = |file: &str, name: &str| table(&format!("hepdata-formats/{file}"), name);
    let yaml = numbers(&sample("zz_data3_binned.yaml", "1"));
    assert_bins(&sample("zz_Table3_binned.csv", "1"), &yaml);
    assert_bins(&sample("zz_full_yoda2.yoda", "d03-x01-y01"), &yaml);
    assert_bins(&sample("zz_full_yoda2.yoda", "d01-x01-y01"), &numbers(&sample("zz_data1_asym.yaml", "1")));
    for number in ["1", "2", "3", "4"] {
        let yaml = numbers(&sample("data9_multicolumn.yaml", number));
        assert_bins(&sample("table_9_packed.csv", number), &yaml);
        assert_bins(&sample("table_9_unpacked.csv", number), &yaml);
    }
    // ALEPH's thrust at the Z: as T in YODA, and as 1 − T in columns.
    let converted = table("rivet/ALEPH_2004_S5765862.yoda", "d54-x01-y01").bins;
    for bin in table("thrust-world/ALEPH_2004_91p2.txt", "1").bins {
        let same = converted.iter().find(|other| (other.low, other.high) == (bin.low, bin.high)).unwrap();
        assert!(
            (same.value / bin.value - 1.0).abs() < 1e-3 && (same.error() / bin.error() - 1.0).abs() < 0.01
        );
    }
}
