//! Each way to convert a log, appending to a buffer or streaming to any sink.

use std::io::Write;

use stylish::ansi::{Decoder, Replay};
use stylish::html::Page;
use stylish_ci::{Markup, Options, Reader};

/// The size of the reads that the `stylish` command makes.
const CHUNK: usize = 256 << 10;
const AVT_CHUNK: usize = 4 << 10;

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

/// As the command does it, which first finds out the format of the log.
pub fn detected_page(log: &[u8], out: impl Write) {
    let reader = Reader::new(Page::new(out), Options::new().markup(Markup::Annotate));
    feed(reader, log, 1).finish().unwrap().0.finish().unwrap();
}

/// A replay that is told the width of the terminal, if there is one.
pub fn replay<W: stylish::io::Write>(log: &[u8], columns: Option<u16>, writer: W) -> W {
    let replay = columns.into_iter().fold(Replay::new(writer), Replay::columns);
    feed(replay, log, 1).finish().unwrap()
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

/// A terminal emulator, which gives the text of each line as it scrolls out.
pub fn avt(log: &[u8], columns: u16, out: &mut Vec<u8>) {
    let mut terminal = avt::Terminal::new(columns.into(), 40).unwrap();
    let mut transcript = avt::observer::Transcript::new();
    let mut write = |line: String| writeln!(out, "{line}").unwrap();
    let mut rest = str::from_utf8(log).unwrap();
    while !rest.is_empty() {
        // It keeps all the rows of one call, so small pieces suit it best.
        let end = (AVT_CHUNK..rest.len()).find(|&end| rest.is_char_boundary(end));
        let (piece, after) = rest.split_at(end.unwrap_or(rest.len()));
        terminal.feed_with(piece, &mut transcript).into_iter().for_each(&mut write);
        rest = after;
    }
    transcript.finish(&terminal).into_iter().for_each(write);
}
