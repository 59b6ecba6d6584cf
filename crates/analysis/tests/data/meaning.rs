//! The rules that all formats share: thrust, bin centres, and kinds of error.

use super::*;

#[test]
fn thrust_is_turned_into_tau() {
    let text = "0.7 0.9 1 0.1 0.2\n0.9 0.99 8 0.3 0.4";
    for options in ["", "x = 'T'"] {
        let measurement = read_with(text, options).unwrap();
        assert_bins(&measurement, &[[0.01, 0.1, 8.0, 0.3, 0.4], [0.1, 0.3, 1.0, 0.1, 0.2]]);
        assert!(has_note(&measurement, Topic::Thrust));
        assert_eq!(measurement.bins[0].row, 1);
    }
    assert_eq!(read_with(text, "x = '1-T'").unwrap().bins[0].low, 0.7);
    assert!(read_with("1 2 3 4 5", "x = 'T'").is_err());
}

#[test]
fn the_far_tail_of_an_angularity_is_not_taken_for_thrust() {
    let measurement = read("0.5 0.6 0.2 0.1 0.1\n0.6 0.7 0.1 0.1 0.1");
    assert_eq!(measurement.bins[0].low, 0.5);
    assert!(has_note(&measurement, Topic::Thrust));
}

#[test]
fn fractions_of_events_get_a_warning() {
    assert!(has_note(&read("0 0.1 0.7\n0.1 0.2 0.2\n0.2 0.3 0.1"), Topic::Normalisation));
    assert!(!has_note(&read("0 0.1 7\n0.1 0.2 2\n0.2 0.3 1"), Topic::Normalisation));
}

#[test]
fn centres_give_edges_and_say_how_sure_they_are() {
    let edges = |centres: &[f64], options, topic: Option<Topic>| {
        let rows: String = centres.iter().map(|x| format!("{x} 5 1\n")).collect();
        let measurement = read_with(&rows, options).unwrap();
        for candidate in [Topic::InferredEdges, Topic::GuessedEdges] {
            assert_eq!(has_note(&measurement, candidate), topic == Some(candidate));
        }
        let last = measurement.bins.last().unwrap().high;
        measurement.bins.iter().map(|bin| bin.low).chain([last]).collect::<Vec<_>>()
    };
    assert_eq!(edges(&[0.25, 0.15, 0.05], "", Some(Topic::InferredEdges)), [0.0, 0.1, 0.2, 0.3]);
    let uneven = [0.005, 0.015, 0.025, 0.04, 0.075];
    assert_eq!(edges(&uneven, "", Some(Topic::InferredEdges)), [0.0, 0.01, 0.02, 0.03, 0.05, 0.1]);
    assert_eq!(edges(&[0.05, 0.15, 0.35], "", Some(Topic::GuessedEdges)), [0.0, 0.1, 0.25, 0.45]);
    assert_eq!(edges(&[0.05, 0.15, 0.35], "edges = [0, 0.1, 0.2, 0.5]", None), [0.0, 0.1, 0.2, 0.5]);
    assert_refused("x,y,error\n0.1,5,1", Some(2), "--edges");
    for options in ["edges = [0, 0.1]", "edges = [0, 0.3]", "edges = [0.2, 0.1, 0]", "edges = [0, nan]"] {
        assert!(read_with("0.05 5 1\n0.15 5 1", options).is_err(), "{options}");
    }
}

#[test]
fn labels_decide_where_an_error_counts() {
    for (errors, stat, syst) in [
        (&[("", 3)][..], 3.0, 0.0),
        (&[("total", 3)], 3.0, 0.0),
        (&[("", 3), ("sys", 4)], 3.0, 4.0),
        (&[("", 4), ("Statistical", 3)], 3.0, 4.0),
        (&[("error_1", 3), ("error_2", 4)], 3.0, 4.0),
        (&[("stat", 1), ("sys,MC statistics", 3), ("final state radiation", 4)], 1.0, 5.0),
        (&[("stat", 3), ("sys", 4), ("total", 5)], 3.0, 4.0),
        (&[("stat", 3), ("TotalSyst", 4)], 3.0, 4.0),
        (&[("totalstat", 3), ("sys", 4), ("StatSyst", 5)], 3.0, 4.0),
        (&[("stat", 12), ("sys", 3), ("total", 13)], 12.0, 5.0),
        (&[("stat", 3), ("stat+syst", 5)], 3.0, 4.0),
        (&[("stat", 1), ("detector", 3), ("model", 4), ("sys,total", 5)], 1.0, 5.0),
    ] {
        let errors: Vec<_> =
            errors.iter().map(|(label, size)| format!("{{label: '{label}', symerror: {size}}}")).collect();
        let text = format!(
            "independent_variables: [{{values: [{{low: 0, high: 0.1}}]}}]\n\
             dependent_variables: [{{values: [{{value: 9, errors: [{}]}}]}}]",
            errors.join(", ")
        );
        assert_bins(&read(&text), &[[0.0, 0.1, 9.0, stat, syst]]);
    }
}
