//! JSON strings that are too long to hold, or cut short.

use std::borrow::Cow;

use serde_bytes::ByteBuf;

/// The length of `\uXXXX`.
const UNICODE_ESCAPE: usize = 6;

/// Reads the content of a string, after its opening quote, piece by piece.
#[derive(Default)]
pub(crate) struct OpenString {
    /// An escape whose end, or whose second surrogate, is in the next piece.
    held: Vec<u8>,
}

/// Where the reading of an [`OpenString`] stopped.
pub(crate) enum Stop<'a> {
    /// At the end of the piece, with more to come.
    More,
    /// At the closing quote, which this follows.
    Closed(&'a [u8]),
    /// Before a line end or a bad escape, with which this starts.
    Invalid(&'a [u8]),
}

impl OpenString {
    /// Returns the text that `piece` adds. A lone surrogate gives invalid UTF-8, not an error.
    pub(crate) fn read<'a>(&mut self, piece: &'a [u8]) -> (Vec<u8>, Stop<'a>) {
        // A piece may hold thousands of strings, so it is copied only to continue an escape.
        let held = std::mem::take(&mut self.held);
        let json: Cow<'_, [u8]> =
            if held.is_empty() { piece.into() } else { [&held, piece].concat().into() };
        let tail = |len: usize| &piece[piece.len().saturating_sub(len)..];
        let mut end = 0;
        let stop = loop {
            let Some(at) = memchr::memchr3(b'"', b'\\', b'\n', &json[end..]) else {
                end = json.len();
                break Stop::More;
            };
            end += at;
            end += match &json[end..] {
                [b'"', rest @ ..] => break Stop::Closed(tail(rest.len())),
                [b'\\', b'"' | b'\\' | b'/' | b'b' | b'f' | b'n' | b'r' | b't', ..] => 2,
                rest if is_unfinished(rest) => {
                    self.held = rest.to_vec();
                    break Stop::More;
                }
                [b'\\', b'u', rest @ ..] if rest.get(..4).is_some_and(is_hex) => UNICODE_ESCAPE,
                rest => break Stop::Invalid(tail(rest.len())),
            };
        };
        let quoted = [b"\"", &json[..end], b"\""].concat();
        match serde_json::from_slice::<ByteBuf>(&quoted) {
            Ok(text) => (text.into_vec(), stop),
            Err(_) => (Vec::new(), Stop::Invalid(piece)),
        }
    }
}

/// Whether `rest` is the start of one escape, or of a pair of surrogates.
fn is_unfinished(rest: &[u8]) -> bool {
    match rest {
        [b'\\'] => true,
        [b'\\', b'u', digits @ ..] if digits.len() < 4 => is_hex(digits),
        [b'\\', b'u', b'd' | b'D', b'8' | b'9' | b'a' | b'b' | b'A' | b'B', x, y, next @ ..] => {
            is_hex(&[*x, *y])
                && next.len() < UNICODE_ESCAPE
                && (next.is_empty() || is_unfinished(next))
        }
        _ => false,
    }
}

fn is_hex(digits: &[u8]) -> bool {
    digits.iter().all(u8::is_ascii_hexdigit)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn any_split_reads_as_the_whole_does() {
        let json = r#""\ud83d\ude00\\\"é\u00e9\n""#;
        let whole: String = serde_json::from_str(json).unwrap();
        for size in 1..json.len() {
            let mut string = OpenString::default();
            let pieces = json.as_bytes()[1..].chunks(size);
            let (texts, stops): (Vec<_>, Vec<_>) = pieces.map(|piece| string.read(piece)).unzip();
            assert_eq!(texts.concat(), whole.as_bytes());
            assert!(matches!(stops.last(), Some(Stop::Closed([]))));
        }
    }
}
