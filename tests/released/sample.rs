//! Reads `samples/released.txt`.

const SAMPLE: &str = include_str!("../samples/released.txt");

#[derive(Clone, Copy, Debug)]
pub(crate) enum Action {
    /// Runs the program with these arguments.
    Run(&'static str),
    /// Reads this CSV file.
    Read(&'static str),
}

/// One action, and what it gave in the release.
pub(crate) struct Step {
    pub(crate) action: Action,
    pub(crate) status: i32,
    pub(crate) output: String,
    /// The relative error that an f64 may have.
    pub(crate) tolerance: f64,
    /// Whether further rows may stand anywhere among the released ones.
    pub(crate) is_open: bool,
}

fn sections() -> impl Iterator<Item = (String, &'static str)> {
    let split = |text: &'static str| text.split_once('\n').map(|(name, body)| (name.replace(' ', "_"), body));
    SAMPLE.split("\n== ").skip(1).filter_map(split)
}

pub(crate) fn names() -> Vec<String> {
    sections().map(|(name, _)| name).collect()
}

pub(crate) fn section(name: &str) -> Vec<Step> {
    let (_, body) = sections().find(|section| section.0 == name).unwrap();
    let (mut steps, mut tolerance, mut is_open) = (Vec::<Step>::new(), 1e-11, false);
    for line in body.lines().filter(|line| !line.is_empty()) {
        let step = |action| Step { action, status: 0, output: String::new(), tolerance, is_open };
        match line.split_at(2) {
            ("$ ", arguments) => steps.push(step(Action::Run(arguments))),
            ("< ", file) => steps.push(step(Action::Read(file))),
            ("? ", status) => steps.last_mut().unwrap().status = status.parse().unwrap(),
            ("  ", row) => steps.last_mut().unwrap().output.extend([row, "\n"]),
            ("% ", rule) => match rule.strip_prefix("tolerance ") {
                Some(value) => tolerance = value.parse().unwrap(),
                None => is_open = true,
            },
            ("# ", _) => (),
            _ => panic!("the sample has no such kind of line: {line}"),
        }
    }
    steps
}
