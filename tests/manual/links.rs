//! Every link resolves, and every page can be reached.

use std::fs;
use std::path::{Path, PathBuf};

use pulldown_cmark::{Event, Options, Parser, Tag, TagEnd};

use crate::{files, pages, root};

struct Page {
    links: Vec<String>,
    anchors: Vec<String>,
}

impl Page {
    fn read(path: &Path) -> Self {
        let (text, mut heading) = (fs::read_to_string(path).unwrap(), String::new());
        let mut page = Self { links: Vec::new(), anchors: Vec::new() };
        for event in Parser::new_ext(&text, Options::ENABLE_TABLES | Options::ENABLE_MATH) {
            match event {
                Event::Start(Tag::Link { dest_url, .. } | Tag::Image { dest_url, .. }) => {
                    page.links.push(dest_url.into_string())
                }
                Event::Start(Tag::Heading { .. }) => heading.clear(),
                Event::Text(words) | Event::Code(words) | Event::InlineMath(words) => {
                    heading.push_str(&words)
                }
                Event::End(TagEnd::Heading(_)) => page.anchors.push(anchor(&heading)),
                _ => (),
            }
        }
        page
    }
}

/// The anchor that GitHub gives a heading.
fn anchor(heading: &str) -> String {
    let is_kept =
        |letter: &char| letter.is_alphabetic() || letter.is_ascii_digit() || " -_".contains(*letter);
    heading.to_lowercase().chars().filter(is_kept).collect::<String>().replace(' ', "-")
}

/// The file that a link leads to, if it exists and has the link's anchor.
fn follow(page: &Path, link: &str) -> Option<PathBuf> {
    let (file, anchor) = link.split_once('#').unwrap_or((link, ""));
    let target =
        if file.is_empty() { page.to_owned() } else { page.with_file_name(file) }.canonicalize().ok()?;
    (anchor.is_empty() || Page::read(&target).anchors.iter().any(|found| found == anchor)).then_some(target)
}

fn broken_links(page: &Path) -> Vec<String> {
    let is_broken = |link: &String| !link.contains("://") && follow(page, link).is_none();
    Page::read(page)
        .links
        .into_iter()
        .filter(is_broken)
        .map(|link| format!("{}: {link}", page.display()))
        .collect()
}

/// The pages in and below a folder to which its README does not link.
fn unlisted(folder: &Path) -> Vec<PathBuf> {
    let contents = folder.join("README.md");
    let listed =
        Vec::from_iter(Page::read(&contents).links.iter().filter_map(|link| follow(&contents, link)));
    files(folder, "md").into_iter().filter(|page| *page != contents && !listed.contains(page)).collect()
}

#[test]
fn every_link_resolves() {
    let broken = Vec::from_iter(pages().iter().flat_map(|page| broken_links(page)));
    assert!(broken.is_empty(), "{broken:#?}");
}

#[test]
fn every_page_is_in_the_contents() {
    assert_eq!(unlisted(&root().join("docs")), Vec::<PathBuf>::new());
}

#[test]
fn every_page_that_the_source_names_exists() {
    for source in files(&root().join("crates"), "rs") {
        let text = fs::read_to_string(&source).unwrap();
        let words = text.split(|letter: char| !letter.is_ascii_alphanumeric() && !"/-.".contains(letter));
        for page in words.map(|word| word.trim_end_matches('.')).filter(|word| word.starts_with("docs/")) {
            assert!(root().join(page).exists(), "{} names {page}", source.display());
        }
    }
}

#[test]
fn a_missing_file_anchor_or_entry_is_found() {
    let temporary = tempfile::tempdir().unwrap();
    let folder = temporary.path().canonicalize().unwrap();
    let contents = "# Top\n[](#top) [](a.md#the-oαs-part) [](a.md#other) [](gone.md) `[](code.md)` [](https://example.org)";
    for (name, text) in [("README.md", contents), ("a.md", "## The O(αs²) `part`"), ("b.md", "")] {
        fs::write(folder.join(name), text).unwrap();
    }
    let broken = broken_links(&folder.join("README.md"));
    assert!(
        matches!(&broken[..], [first, second] if first.ends_with("a.md#other") && second.ends_with("gone.md"))
    );
    assert_eq!(unlisted(&folder), [folder.join("b.md")]);
}
