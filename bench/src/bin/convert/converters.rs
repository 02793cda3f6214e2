//! Each way to convert a log, appending to a buffer or streaming to any sink.

use std::io::Write;

use stylish::ansi::{Decoder, Replay};
use stylish::html::Page;

/// The size of the reads that the `stylish` command makes.
const CHUNK: usize = 256 << 10;

/// `log`, `times` over, as a file would be read.
fn feed<W: Write>(mut out: W, log: &[u8], times: usize) -> W {
    for chunk in std::iter::repeat_n(log, times).flat_map(|log| log.chunks(CHUNK)) {
        out.write_all(chunk).unwrap();
    }
    out
}

pub fn page(log: &[u8], times: usize, out: impl Write) {
    feed(Replay::new(Page::new(out)), log, times).finish().unwrap().finish().unwrap();
}

pub fn fragment(log: &[u8], times: usize, out: impl Write) {
    feed(Replay::new(stylish::io::html(out)), log, times).finish().unwrap();
}

pub fn plain(log: &[u8], times: usize, out: impl Write) {
    feed(Replay::new(stylish::io::plain(out)), log, times).finish().unwrap();
}

pub fn every_frame(log: &[u8], times: usize, out: impl Write) {
    feed(Decoder::new(stylish::io::plain(out)), log, times).finish().unwrap();
}

pub fn copy(log: &[u8], times: usize, out: impl Write) {
    feed(out, log, times);
}

/// Like ours it starts from bytes, so checking them for UTF-8 is part of the work.
pub fn ansi_to_html(log: &[u8], out: &mut Vec<u8>) {
    *out = ansi_to_html::convert(str::from_utf8(log).unwrap()).unwrap().into_bytes();
}

pub fn anstream(log: &[u8], out: &mut Vec<u8>) {
    feed(anstream::StripStream::new(out), log, 1);
}

pub fn fast_strip_ansi(log: &[u8], out: &mut Vec<u8>) {
    *out = fast_strip_ansi::strip_ansi_bytes(log).into_owned();
}
