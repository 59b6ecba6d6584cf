//! The words of a heading or of an error's label.

/// What is often written without a space between.
const PARTS: [&str; 16] = [
    "statistical",
    "systematic",
    "uncertainty",
    "total",
    "error",
    "stat",
    "syst",
    "sys",
    "tot",
    "err",
    "unc",
    "and",
    "up",
    "down",
    "plus",
    "minus",
];

/// The words in lower case, with `TotalSyst` and `staterr` taken apart.
pub(in crate::data) fn of(text: &str) -> Vec<String> {
    let narrow =
        |c: char| if ('！'..='～').contains(&c) { char::from((u32::from(c) - 0xfee0) as u8) } else { c };
    let text = text.chars().map(narrow).collect::<String>().to_lowercase();
    let words = text.split(|c: char| !c.is_alphabetic()).filter(|word| !word.is_empty());
    words.flat_map(|word| parts(word).unwrap_or_else(|| vec![word])).map(str::to_owned).collect()
}

fn parts(word: &str) -> Option<Vec<&str>> {
    const LONGEST: usize = 40;
    if word.is_empty() || word.len() > LONGEST {
        return word.is_empty().then(Vec::new);
    }
    PARTS.iter().find_map(|&part| Some([vec![part], parts(word.strip_prefix(part)?)?].concat()))
}
