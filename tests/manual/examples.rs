//! The manual's command lines exist, and its `console` blocks show what they print.

use std::path::Path;
use std::process::Command;
use std::{env, fs, iter};

use pulldown_cmark::{CodeBlockKind, Event, Parser, Tag, TagEnd};

use crate::{pages, root};

const PROGRAM: &str = env!("CARGO_BIN_EXE_angularity");

/// All code blocks of a page that are in this language, joined.
fn code(page: &str, language: &str) -> String {
    let (mut code, mut is_inside) = (String::new(), false);
    for event in Parser::new(page) {
        match event {
            Event::Start(Tag::CodeBlock(CodeBlockKind::Fenced(name))) => is_inside = *name == *language,
            Event::End(TagEnd::CodeBlock) => is_inside = false,
            Event::Text(text) if is_inside => code.push_str(&text),
            _ => (),
        }
    }
    code
}

/// With `--help` at its end, a command line does no work, but an unknown command or option is still refused.
fn is_understood(line: &str) -> bool {
    let arguments =
        line.split_whitespace().skip(1).take_while(|word| !word.starts_with(['#', '|', '<', '>']));
    Command::new(PROGRAM).args(arguments).arg("--help").output().unwrap().status.success()
}

fn unknown_command_lines(page: &str) -> Vec<String> {
    let script = code(page, "sh").replace("\\\n", "");
    script
        .lines()
        .filter(|line| line.starts_with("angularity ") && !is_understood(line))
        .map(Into::into)
        .collect()
}

/// What a terminal shows when the lines that start with `$ ` are typed, in a folder with a copy of `examples/`.
fn replay(transcript: &str) -> String {
    let folder = tempfile::tempdir().unwrap();
    let commands = Vec::from_iter(transcript.lines().filter_map(|line| line.strip_prefix("$ ")));
    let others = env::var_os("PATH").unwrap();
    let ours = Path::new(PROGRAM).parent().unwrap().to_owned();
    let output = Command::new("sh")
        .args(["-c", r#"exec 2>&1; cp -R "$0" .; for line; do printf '$ %s\n' "$line"; eval "$line"; done"#])
        .arg(root().join("examples"))
        .args(commands)
        .env("PATH", env::join_paths(iter::once(ours).chain(env::split_paths(&others))).unwrap())
        .current_dir(&folder)
        .output()
        .unwrap();
    String::from_utf8(output.stdout).unwrap()
}

fn assert_transcripts_are_true(is_chosen: impl Fn(&str) -> bool) {
    let transcripts =
        pages().into_iter().map(|path| (code(&fs::read_to_string(&path).unwrap(), "console"), path));
    let chosen = Vec::from_iter(transcripts.filter(|(shown, _)| !shown.is_empty() && is_chosen(shown)));
    assert!(!chosen.is_empty());
    for (shown, path) in chosen {
        let found = replay(&shown);
        assert!(found == shown, "{} shows\n{shown}\nbut the terminal shows\n{found}", path.display());
    }
}

#[test]
fn every_command_line_is_understood() {
    let unknown = Vec::from_iter(
        pages().iter().flat_map(|page| unknown_command_lines(&fs::read_to_string(page).unwrap())),
    );
    assert!(unknown.is_empty(), "{unknown:#?}");
}

#[test]
fn transcripts_show_what_the_program_prints() {
    assert_transcripts_are_true(|transcript| !transcript.contains("python3"));
}

#[test]
#[ignore = "needs python3"]
fn transcripts_with_python_show_what_the_programs_print() {
    assert_transcripts_are_true(|transcript| transcript.contains("python3"));
}

#[test]
fn a_wrong_example_is_found() {
    let page =
        "```sh\nangularity predict --a 0 > --file\nangularity predict \\\n--b 0\nangularity guess\n```";
    assert_eq!(unknown_command_lines(page), ["angularity predict --b 0", "angularity guess"]);
    let typed = "$ x=1\n$ angularity eval dilog $x --digits 3 --format csv\n";
    assert_eq!(replay(&format!("{typed}value\n1.65\n")), format!("{typed}value\n1.64\n"));
}
