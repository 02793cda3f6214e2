//! Turns the bytes of a log into UTF-8, and notes what deserves a warning.

use std::io;

use encoding_rs::{Decoder, Encoding, UTF_8};

use super::sniff;

pub(crate) struct Text {
    encoding: Option<&'static Encoding>,
    /// The first bytes, until there are enough to choose `decoder`.
    start: Vec<u8>,
    decoder: Option<Decoder>,
    utf8: Vec<u8>,
    had_invalid: bool,
    warned: bool,
    had_line_feed: bool,
    had_return: bool,
}

impl Text {
    /// A byte-order mark overrides `encoding`.
    pub(crate) fn new(encoding: Option<&'static Encoding>) -> Self {
        Self {
            encoding,
            start: Vec::new(),
            decoder: None,
            utf8: Vec::new(),
            had_invalid: false,
            warned: false,
            had_line_feed: false,
            had_return: false,
        }
    }

    /// Decodes the next `bytes`, or what is left for `None`.
    pub(crate) fn decode<'a>(&'a mut self, bytes: Option<&'a [u8]>) -> io::Result<&'a [u8]> {
        let last = bytes.is_none();
        let mut bytes = bytes.unwrap_or_default();
        let decoder = match &mut self.decoder {
            Some(decoder) => decoder,
            None => {
                self.start.extend_from_slice(bytes);
                bytes = &self.start;
                if !last && !sniff::is_enough(bytes) {
                    return Ok(&[]);
                }
                if let Some(refusal) = sniff::refusal(bytes) {
                    return Err(io::Error::other(refusal));
                }
                let encoding = self.encoding.or(sniff::unmarked_utf16(bytes)).unwrap_or(UTF_8);
                self.decoder.insert(encoding.new_decoder())
            }
        };
        let text = if !last && changes_nothing(decoder, bytes) {
            bytes
        } else {
            let room =
                decoder.max_utf8_buffer_length(bytes.len()).ok_or(io::ErrorKind::OutOfMemory)?;
            if self.utf8.len() < room {
                self.utf8 = vec![0; room];
            }
            let (_, _, len, had_invalid) = decoder.decode_to_utf8(bytes, &mut self.utf8, last);
            self.had_invalid |= had_invalid;
            &self.utf8[..len]
        };
        if !self.had_line_feed {
            self.had_line_feed = memchr::memchr(b'\n', text).is_some();
            self.had_return |= memchr::memchr(b'\r', text).is_some();
        }
        Ok(text)
    }

    /// Gives the warning about invalid bytes once, as soon as there have been some.
    pub(crate) fn encoding_warning(&mut self) -> Option<String> {
        if !self.had_invalid || std::mem::replace(&mut self.warned, true) {
            return None;
        }
        let name = self.decoder.as_ref()?.encoding().name();
        Some(format!("invalid {name} is shown as U+FFFD; name the log's encoding with --encoding"))
    }

    pub(crate) fn ends_lines_with_return(&self) -> bool {
        self.had_return && !self.had_line_feed
    }
}

/// Whether `decoder` would only copy `bytes`.
fn changes_nothing(decoder: &Decoder, bytes: &[u8]) -> bool {
    // This has no answer in mid-character, or while a byte-order mark may still come.
    let is_idle = decoder.latin1_byte_compatible_up_to(&[]).is_some();
    is_idle && decoder.encoding() == UTF_8 && Encoding::utf8_valid_up_to(bytes) == bytes.len()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn any_split_decodes_as_std_does() {
        let log = b"\xef\xbb\xbfplain text \xe2\x94\x80 more \xe2\x94 cut \xef\xbb\xbf\xff end\xc3";
        for size in 1..=log.len() {
            let mut text = Text::new(None);
            let pieces = log.chunks(size).map(Some).chain([None]);
            let utf8: Vec<u8> =
                pieces.flat_map(|piece| text.decode(piece).unwrap().to_vec()).collect();
            assert_eq!(utf8, String::from_utf8_lossy(&log[3..]).as_bytes());
            assert!(text.encoding_warning().is_some());
        }
    }
}
