//! Bytes that are written as `%` and a code, in logging commands and in URLs.

/// The message of a command has the first four, and a property has all.
const ESCAPES: [(&str, u8); 8] = [
    ("%0D", b'\r'),
    ("%0A", b'\n'),
    ("%25", b'%'),
    ("%AZP25", b'%'),
    ("%3A", b':'),
    ("%2C", b','),
    ("%3B", b';'),
    ("%5D", b']'),
];

pub(crate) fn decode_message(text: &[u8]) -> Vec<u8> {
    decode(text, |rest| find(&ESCAPES[..4], rest))
}

pub(crate) fn decode_property(text: &[u8]) -> Vec<u8> {
    decode(text, |rest| find(&ESCAPES, rest))
}

pub(crate) fn decode_url(url: &str) -> Vec<u8> {
    decode(url.as_bytes(), |rest| {
        let digits = str::from_utf8(rest.strip_prefix(b"%")?.get(..2)?).ok()?;
        Some((3, u8::from_str_radix(digits, 16).ok()?))
    })
}

/// `text` as one part of a URL.
pub(crate) fn encode_url(text: &str) -> String {
    let encode = |byte: u8| match byte {
        b'-' | b'.' | b'_' | b'~' => char::from(byte).to_string(),
        _ if byte.is_ascii_alphanumeric() => char::from(byte).to_string(),
        _ => format!("%{byte:02X}"),
    };
    text.bytes().map(encode).collect()
}

fn find(escapes: &[(&str, u8)], text: &[u8]) -> Option<(usize, u8)> {
    let (code, byte) = escapes.iter().find(|(code, _)| text.starts_with(code.as_bytes()))?;
    Some((code.len(), *byte))
}

/// `escape` gives the length and the meaning of an escape that starts its argument.
fn decode(mut text: &[u8], escape: impl Fn(&[u8]) -> Option<(usize, u8)>) -> Vec<u8> {
    let mut plain = Vec::with_capacity(text.len());
    while let Some(&first) = text.first() {
        let (len, byte) = escape(text).unwrap_or((1, first));
        plain.push(byte);
        text = &text[len..];
    }
    plain
}
