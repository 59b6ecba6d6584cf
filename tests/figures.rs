//! `angularity figures`, and the plots of the other commands.

use std::fs;

use crate::run::{angularity, assert_refused, rows, within};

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

const EXAMPLES: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/../../examples");

/// The texts of an SVG that have no subscript: the ticks, among others.
fn texts(svg: &str) -> Vec<&str> {
    svg.split("</text>").filter_map(|part| Some(part.rsplit_once('>')?.1)).collect()
}

#[test]
fn the_name_of_a_plot_chooses_its_format() {
    let folder = tempfile::tempdir().unwrap();
    let starts_with =
        |name: &str, start: &[u8]| fs::read(folder.path().join(name)).unwrap().starts_with(start);
    for (name, start) in [("a.pdf", &b"%PDF"[..]), ("a.PNG", b"\x89PNG"), ("a", b"<svg")] {
        within(&folder, &format!("predict --a 0 --tau 0.1,0.2 --plot {name}")).assert().success();
        assert!(starts_with(name, start), "{name}");
    }
    let written = rows(&mut within(&folder, "figures --only 20 --plot-format pdf,SVG --out all"));
    assert_eq!([&written[0]["svg"], &written[0]["pdf"]], ["all/fig20.svg", "all/fig20.pdf"]);
    within(&folder, "figures --only 20 --out one.pdf").assert().success();
    assert!(
        starts_with("all/fig20.pdf", b"%PDF")
            && starts_with("one.pdf", b"%PDF")
            && starts_with("one.csv", b"panel")
    );

    // The name is refused before the missing data are looked for.
    for command in ["predict", "compare missing --a 0 --q 91.2"] {
        assert_refused(
            &mut within(&folder, &format!("{command} --plot a.eps")),
            &["a.eps", ".svg, .pdf or .png"],
        );
    }
}

#[test]
fn a_range_sets_its_axis_in_every_command() {
    let folder = tempfile::tempdir().unwrap();
    for (command, input) in [
        ("predict --a 0 --plot-ratio NLL --plot-ratio-range 7000:9000", None),
        ("compare --a 0 --q 91.2 --plot-ratio-range 7000:9000", Some("thrust-91.txt")),
        ("fit --uncertainty none", Some("fit.toml")),
    ] {
        let ranges = "--plot a.svg --plot-range 0.111:0.119 --plot-y-range 200:800";
        let input = input.map(|name| format!("{EXAMPLES}/{name}"));
        within(&folder, &format!("{command} {ranges}")).args(input).assert().success();
        let svg = fs::read_to_string(folder.path().join("a.svg")).unwrap();
        let has = |tick| texts(&svg).contains(&tick);
        assert!(
            has("0.118") && has("500") && has("8000") == command.contains("ratio"),
            "{command}: {:?}",
            texts(&svg)
        );
    }
    for range in ["0.3:0.1", "0.3", "0:1:0.1", "0:inf"] {
        assert_refused(
            &mut within(&folder, &format!("predict --plot a.svg --plot-range {range}")),
            &[range, "LOW:HIGH"],
        );
    }
    assert_refused(
        &mut within(&folder, "predict --plot a.svg --plot-ratio data"),
        &["`central`, `perturbative`"],
    );
}

#[test]
fn a_plot_resolves_the_peak_at_240_gev() {
    let folder = tempfile::tempdir().unwrap();
    within(&folder, "predict --a -1 --q 240 --order NLL --plot-scale linear --plot a.svg").assert().success();
    let svg = fs::read_to_string(folder.path().join("a.svg")).unwrap();
    let curve = svg.split(" d=\"M").map(|path| path.split('"').next().unwrap());
    let curve = curve.max_by_key(|path| path.matches('L').count()).unwrap();
    // The frame is 420 pixels high, and they are counted from its top.
    let depths =
        Vec::from_iter(curve.split('L').map(|point| point.split_once(',').unwrap().1.parse().unwrap()));
    let peak = depths.iter().copied().fold(f64::MAX, f64::min);
    assert!(depths.iter().filter(|&&depth| depth < peak + 42.0).count() >= 5, "{curve}");
}
