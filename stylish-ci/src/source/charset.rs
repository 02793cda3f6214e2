//! Turns the bytes of a log into UTF-8, and notes what deserves a warning.

use std::fmt;
use std::str::FromStr;

use encoding_rs::{CoderResult, Decoder, UTF_8};

use super::sniff;
use crate::problems::{Refusal, Warning};

/// A character encoding, parsed from any name that web browsers know it by.
///
/// ```
/// use stylish_ci::Encoding;
///
/// assert_eq!("cp1252".parse::<Encoding>()?.to_string(), "windows-1252");
/// # Ok::<(), stylish_ci::ParseEncodingError>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Encoding(&'static encoding_rs::Encoding);

impl FromStr for Encoding {
    type Err = ParseEncodingError;

    fn from_str(name: &str) -> Result<Self, Self::Err> {
        let find = |label: &str| encoding_rs::Encoding::for_label_no_replacement(label.as_bytes());
        let found = find(name).or_else(|| find(&name.replace(['-', '_'], "")));
        found.map(Self).ok_or(ParseEncodingError)
    }
}

impl fmt::Display for Encoding {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.0.name())
    }
}

/// The error for a name that no [`Encoding`] has.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct ParseEncodingError;

impl fmt::Display for ParseEncodingError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(
            "not a known encoding; some are windows-1252, shift_jis, gbk, koi8-r and utf-16le",
        )
    }
}

impl std::error::Error for ParseEncodingError {}

#[derive(Default)]
pub(super) struct Charset {
    named: Option<Encoding>,
    /// The first bytes, until there are enough to choose `decoder`.
    start: Vec<u8>,
    decoder: Option<Decoder>,
    refusal: Option<Refusal>,
    utf8: Vec<u8>,
    had_invalid: bool,
    warned: bool,
    had_line_feed: bool,
    had_return: bool,
}

impl Charset {
    /// A byte-order mark overrides the `named` encoding.
    pub(super) fn new(named: Option<Encoding>) -> Self {
        Self { named, ..Self::default() }
    }

    pub(super) fn write(
        &mut self,
        bytes: &[u8],
        sink: &mut dyn FnMut(&[u8]),
    ) -> Result<(), Refusal> {
        if self.decoder.is_some() {
            self.decode(bytes, false, sink);
        } else if self.refusal.is_none() {
            self.start.extend_from_slice(bytes);
        }
        self.begin_if(sniff::is_enough, sink)
    }

    pub(super) fn release(&mut self, sink: &mut dyn FnMut(&[u8])) -> Result<(), Refusal> {
        self.begin_if(sniff::looks_like_text, sink)
    }

    pub(super) fn finish(&mut self, sink: &mut dyn FnMut(&[u8])) -> Result<(), Refusal> {
        self.begin_if(|_| true, sink)?;
        self.decode(&[], true, sink);
        Ok(())
    }

    /// Gives the warning about invalid bytes once, as soon as there have been some.
    pub(super) fn take_warning(&mut self) -> Option<Warning> {
        if !self.had_invalid || std::mem::replace(&mut self.warned, true) {
            return None;
        }
        Some(Warning::InvalidText { encoding: self.decoder.as_ref()?.encoding().name() })
    }

    pub(super) fn has_only_returns(&self) -> bool {
        self.had_return && !self.had_line_feed
    }

    /// Chooses the decoder, unless that is done or the first bytes are not `enough`.
    fn begin_if(
        &mut self,
        enough: fn(&[u8]) -> bool,
        sink: &mut dyn FnMut(&[u8]),
    ) -> Result<(), Refusal> {
        if self.decoder.is_none() && self.refusal.is_none() && enough(&self.start) {
            let start = std::mem::take(&mut self.start);
            self.refusal = sniff::refusal(&start);
            if self.refusal.is_none() {
                let encoding = self.named.map(|named| named.0).or(sniff::unmarked_utf16(&start));
                self.decoder = Some(encoding.unwrap_or(UTF_8).new_decoder());
                self.decode(&start, false, sink);
            }
        }
        self.refusal.clone().map_or(Ok(()), Err)
    }

    fn decode(&mut self, mut bytes: &[u8], is_last: bool, sink: &mut dyn FnMut(&[u8])) {
        let Some(decoder) = &mut self.decoder else { return };
        let mut emit = |text: &[u8]| {
            if !self.had_line_feed {
                self.had_line_feed = memchr::memchr(b'\n', text).is_some();
                self.had_return |= memchr::memchr(b'\r', text).is_some();
            }
            sink(text);
        };
        if changes_nothing(decoder, bytes) && !is_last {
            return emit(bytes);
        }
        if self.utf8.is_empty() {
            self.utf8 = vec![0; 256 << 10];
        }
        loop {
            let (result, read, written, had_invalid) =
                decoder.decode_to_utf8(bytes, &mut self.utf8, is_last);
            self.had_invalid |= had_invalid;
            emit(&self.utf8[..written]);
            bytes = &bytes[read..];
            if result == CoderResult::InputEmpty {
                return;
            }
        }
    }
}

/// Whether `decoder` would only copy `bytes`.
fn changes_nothing(decoder: &Decoder, bytes: &[u8]) -> bool {
    // This has no answer in mid-character, or while a byte-order mark may still come.
    let is_idle = decoder.latin1_byte_compatible_up_to(&[]).is_some();
    is_idle
        && decoder.encoding() == UTF_8
        && encoding_rs::Encoding::utf8_valid_up_to(bytes) == bytes.len()
}
