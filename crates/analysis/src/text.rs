//! From the bytes of a file to clean text.

use std::fs::File;
use std::io::Read;
use std::path::Path;

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};
use flate2::read::MultiGzDecoder;

use crate::ReadError;

/// The size of the largest data file or matrix, packed or unpacked.
pub const MAX_FILE_BYTES: u64 = 32 << 20;
const MAX_LINES: usize = 500_000;

/// Reads a text file however it was saved, and returns it with `\n` line ends and no byte-order mark.
///
/// The file may be gzipped. It may be in UTF-8 or UTF-16, with or without a byte-order mark; other
/// text is taken for Windows-1252, which includes Latin-1. Lines may end in LF, CRLF or CR.
///
/// # Errors
/// If the file cannot be opened, is not text, or has more than `max_bytes` bytes before or after
/// unpacking. No more than that is ever read.
pub fn read_text(path: &Path, max_bytes: u64) -> Result<String, ReadError> {
    read_bytes(path, max_bytes).and_then(|bytes| decode(&bytes)).map_err(|error| error.in_file(path))
}

/// The bytes of a file, unpacked if it is gzipped.
pub(crate) fn read_bytes(path: &Path, max_bytes: u64) -> Result<Vec<u8>, ReadError> {
    gunzipped(read_at_most(File::open(path).map_err(ReadError::new)?, max_bytes, "the file")?, max_bytes)
}

fn gunzipped(bytes: Vec<u8>, max_bytes: u64) -> Result<Vec<u8>, ReadError> {
    if is_gzip(&bytes) {
        read_at_most(MultiGzDecoder::new(bytes.as_slice()), max_bytes, "the unpacked file")
    } else {
        Ok(bytes)
    }
}

pub(crate) fn check_length(text: &str) -> Result<(), ReadError> {
    match text.lines().nth(MAX_LINES) {
        Some(_) => Err(ReadError::new(format!("the file is longer than the limit of {MAX_LINES} lines"))),
        None => Ok(()),
    }
}

pub(crate) fn is_gzip(bytes: &[u8]) -> bool {
    bytes.starts_with(b"\x1f\x8b")
}

pub(crate) fn is_zip(bytes: &[u8]) -> bool {
    bytes.starts_with(b"PK\x03\x04")
}

pub(crate) fn is_tar(bytes: &[u8]) -> bool {
    bytes.get(257..262) == Some(b"ustar") && matches!(bytes.get(262..265), Some(b"\x0000" | b"  \0"))
}

pub(crate) fn read_at_most(source: impl Read, max_bytes: u64, what: &str) -> Result<Vec<u8>, ReadError> {
    let mut bytes = Vec::new();
    (source.take(max_bytes.saturating_add(1)).read_to_end(&mut bytes))
        .map_err(|error| ReadError::new(format!("cannot read {what}: {error}")))?;
    if bytes.len() as u64 > max_bytes {
        return Err(ReadError::new(format!("{what} is larger than the limit of {max_bytes} bytes")));
    }
    Ok(bytes)
}

pub(crate) fn decode(bytes: &[u8]) -> Result<String, ReadError> {
    if is_zip(bytes) || is_tar(bytes) {
        return Err(ReadError::new("this is an archive or a spreadsheet: unpack it, or save it as text"));
    }
    let (encoding, mark) = Encoding::for_bom(bytes).unwrap_or_else(|| (guess_encoding(bytes), 0));
    let (text, damaged) = encoding.decode_without_bom_handling(&bytes[mark..]);
    // Files joined with `cat` have marks in the middle, and DOS tools end a file with Ctrl-Z.
    let text = text.trim_end_matches('\x1a').replace("\r\r\n", "\n").replace("\r\n", "\n");
    let text = text.replace('\r', "\n").replace("\n\u{feff}", "\n");
    match text.find(|c| c == '\0' || (damaged && c == char::REPLACEMENT_CHARACTER)) {
        None => Ok(text.trim_start_matches('\u{feff}').to_owned()),
        Some(at) => Err(ReadError::new("this is not text in UTF-8, UTF-16 or Windows-1252")
            .on_line(text[..at].matches('\n').count() + 1)),
    }
}

/// In UTF-16 every other byte of an ASCII character is zero, and no other text has zeros.
fn guess_encoding(bytes: &[u8]) -> &'static Encoding {
    let zeros_from = |start| bytes.iter().skip(start).step_by(2).filter(|&&byte| byte == 0).count();
    if zeros_from(1) > bytes.len() / 4 {
        UTF_16LE
    } else if zeros_from(0) > bytes.len() / 4 {
        UTF_16BE
    } else if str::from_utf8(bytes).is_ok() {
        UTF_8
    } else {
        WINDOWS_1252
    }
}

#[cfg(test)]
mod tests {
    use std::io::Write;

    use flate2::{Compression, write::GzEncoder};

    use super::*;

    const TEXT: &str = "# τ, ±\n0.1 0.2 3\n\n0.2 0.3 4\n";

    fn read(bytes: &[u8], max_bytes: u64) -> Result<String, ReadError> {
        let mut file = tempfile::NamedTempFile::new().unwrap();
        file.write_all(bytes).unwrap();
        read_text(file.path(), max_bytes)
    }

    fn gzip(bytes: &[u8]) -> Vec<u8> {
        let mut encoder = GzEncoder::new(Vec::new(), Compression::fast());
        encoder.write_all(bytes).unwrap();
        encoder.finish().unwrap()
    }

    #[test]
    fn every_encoding_and_line_end_gives_the_same_text() {
        for (mark, line_end) in [("", "\n"), ("\u{feff}", "\r\n"), ("", "\r"), ("\u{feff}", "\r\r\n")] {
            let text = format!("{mark}{}", TEXT.replace('\n', line_end));
            let little = text.encode_utf16().flat_map(u16::to_le_bytes).collect();
            let big = text.encode_utf16().flat_map(u16::to_be_bytes).collect();
            for bytes in [little, big, text.into_bytes()] {
                assert_eq!(read(&bytes, 200).unwrap(), TEXT);
                assert_eq!(read(&gzip(&bytes), 200).unwrap(), TEXT);
            }
        }
        assert_eq!(read(b"1 \xb1 2", 200).unwrap(), "1 ± 2");
    }

    #[test]
    fn the_limit_holds_before_and_after_unpacking() {
        assert!(read(&[b'1'; 1000], 1000).is_ok());
        assert!(read(&[b'1'; 1001], 1000).unwrap_err().to_string().contains("limit of 1000 bytes"));
        assert!(
            read(&gzip(&[b'1'; 1001]), 1000).unwrap_err().to_string().contains("unpacked file is larger")
        );
    }

    #[test]
    fn damaged_and_binary_files_are_refused() {
        let packed = gzip(TEXT.as_bytes());
        assert!(read(&packed[..packed.len() - 5], 200).is_err());
        assert_eq!(read(b"1 2 3\n4 5\0 6\n", 200).unwrap_err().line(), Some(2));
        assert!(read(b"PK\x03\x04", 200).unwrap_err().to_string().contains("archive"));
    }
}
