//! `angularity figures`, and the plot of `predict`.

use std::fs;

use crate::run::{angularity, assert_refused, rows};

#[test]
fn predict_draws_its_bands_with_a_legend() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("out.svg");
    angularity("predict --a -0.5,0 --bins 0:0.2:0.05 --uncertainty band --plot")
        .arg(&path)
        .assert()
        .success();
    let svg = fs::read_to_string(&path).unwrap();
    assert!(
        ["a = −0.5", "a = 0", "Q = 91.1876 GeV", "opacity=\"0.3\""].iter().all(|part| svg.contains(part)),
        "{svg}"
    );

    // A refusal leaves the older plot as it was.
    assert_refused(angularity("predict --tau 0 --plot").arg(&path), &["τ = 0"]);
    assert_eq!(fs::read_to_string(&path).unwrap(), svg);
    assert_refused(angularity("predict --plot").arg(folder.path().join("none/out.svg")), &["no folder"]);
}

#[test]
fn each_figure_comes_with_the_numbers_that_it_draws() {
    let folder = tempfile::tempdir().unwrap();
    fs::write(
        folder.path().join("a=-1.txt"),
        "0 0.01 20 1 1\n0.01 0.02 30 1 1\n0.02 0.04 12 1 1\n0.05 0.06 4.25 1 1\n",
    )
    .unwrap();
    let out = folder.path().join("figures");
    let mut command = angularity("figures --only 9,18,20 --credit <pseudo-data> --out");
    assert_eq!(rows(command.arg(&out).arg("--data").arg(folder.path())).len(), 3);

    let read = |name: &str| fs::read_to_string(out.join(name)).unwrap();
    assert!(read("fig20.csv").contains("sphere,0.0,0.0,0.5"));
    assert!(
        read("fig18.csv").contains("data,0.05,0.06,4.25")
            && read("fig18.svg").contains("&lt;pseudo-data&gt;")
    );

    // What Fig. 9 is there to show: the subtracted shape function removes the negative cumulants.
    let lowest = |panel: &str| {
        let csv = read("fig09.csv");
        let values =
            csv.lines().filter(|line| line.contains(panel)).map(|line| line.rsplit(',').nth(2).unwrap());
        values.map(|value| value.parse().unwrap()).fold(f64::MAX, f64::min)
    };
    assert!(lowest("perturbative") < -0.03 && lowest("shape function") > -0.003);
}

#[test]
fn figures_refuse_what_they_cannot_draw() {
    let folder = tempfile::tempdir().unwrap();
    assert_refused(angularity("figures --only 4 --out").arg(folder.path()), &["figure = 4"]);
    assert_refused(
        angularity("figures --out").arg(folder.path()).arg("--data").arg(folder.path()),
        &["a=-0.5.txt"],
    );
}
