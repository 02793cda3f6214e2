//! What the first bytes of a file say about it.

use encoding_rs::{Encoding, UTF_16BE, UTF_16LE};

/// How many bytes are enough to tell.
const SAMPLE: usize = 8;

/// The first bytes of files that cannot be read as they are, and what to say about them.
const REFUSED: [(&[u8], &str); 7] = [
    (
        b"\x1f\x8b",
        "this is a gzip file; decompress it first, as in `gzip -dc FILE | stylish plain`",
    ),
    (b"\x28\xb5\x2f\xfd", "this is a zstd file; decompress it first, with `zstd -dc`"),
    (b"\xfd7zXZ\0", "this is an xz file; decompress it first, with `xz -dc`"),
    (b"BZh91AY&", "this is a bzip2 file; decompress it first, with `bzip2 -dc`"),
    (b"PK\x03\x04", "this is a zip archive; unpack the log from it first"),
    (b"\xff\xfe\0\0", UTF_32),
    (b"\0\0\xfe\xff", UTF_32),
];

const UTF_32: &str = "this is UTF-32; convert it first, with `iconv -f UTF-32 -t UTF-8`";

/// Whether `start` is enough to go by. A live log must not wait for bytes after its first line.
pub(super) fn is_enough(start: &[u8]) -> bool {
    start.len() >= SAMPLE || start.ends_with(b"\n")
}

pub(super) fn refusal(start: &[u8]) -> Option<&'static str> {
    REFUSED.iter().find(|(magic, _)| start.starts_with(magic)).map(|&(_, message)| message)
}

/// Recognises UTF-16 that has no byte-order mark by the zero in each ASCII character.
pub(super) fn unmarked_utf16(start: &[u8]) -> Option<&'static Encoding> {
    let (pairs, _) = start[..start.len().min(SAMPLE)].as_chunks::<2>();
    let all = |is_ascii: fn(&[u8; 2]) -> bool| pairs.len() > 1 && pairs.iter().all(is_ascii);
    let little = all(|pair| matches!(pair, [1..0x80, 0])).then_some(UTF_16LE);
    little.or(all(|pair| matches!(pair, [0, 1..0x80])).then_some(UTF_16BE))
}
