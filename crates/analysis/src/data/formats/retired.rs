//! Formats that their own makers have given up. They are named, with a way out.

use crate::ReadError;

const DOWNLOAD: &str = "download the record again from hepdata.net, as YAML, CSV or YODA";

pub(super) fn refuse(text: &str) -> Result<(), ReadError> {
    let has_line = |start: &str| text.lines().any(|line| line.trim_start().starts_with(start));
    let is_markup = text.trim_start().starts_with('<');
    Err(ReadError::new(if is_markup && (text.contains("<aida") || text.contains("<dataPointSet")) {
        format!(
            "this is AIDA, the XML of Rivet 1, which is not read: convert it with YODA 1's `aida2yoda`, or {DOWNLOAD}"
        )
    } else if has_line("*dataset:") || has_line("*data:") {
        format!(
            "this is the input format of the old HepData, which is not read: convert it with \
             `hepdata-converter -i oldhepdata -o yaml`, or {DOWNLOAD}"
        )
    } else if is_markup && text.contains("<html") {
        format!("this is a web page, not the data that it shows: {DOWNLOAD}")
    } else {
        return Ok(());
    }))
}
