//! Any bytes decode and replay without a panic, to the same output however they are split, and
//! to text that is valid UTF-8 with no controls but tabs and line feeds. No annotation of a
//! section is lost.

#![no_main]

use std::io::Write;

use stylish::Style;
use stylish::ansi::{Decoder, Replay, parse};
use stylish::io::{Annotation, ansi};

/// Bytes that UTF-8 never uses stand for what a fuzzer would take too long to build.
fn expand(script: &[u8]) -> Vec<u8> {
    let piece = |&byte: &u8| match byte {
        0xc0 => b"\x1b]1337;File=:QUJD\n".to_vec(),
        0xc1 => b"\x1b]133;".to_vec(),
        0xf5 => b"\x1b[".to_vec(),
        0xf6 => b"\r\x1b[2K".to_vec(),
        0xf7 => format!("{:40}", "row").into_bytes(),
        0xf8 => "█".repeat(20).into_bytes(),
        0xf9 => "x\n".repeat(130).into_bytes(),
        0xfa => "名e\u{301}\t".repeat(580).into_bytes(),
        0xfb => "\x1b[1mx\x1b[my".repeat(62).into_bytes(),
        0xfc => b"\x1b]8;;u:".to_vec(),
        0xfd => b"\x1b[?25l".to_vec(),
        0xfe => b"\x1b[?2004h".to_vec(),
        0xff => b"\x1b[?1049h".to_vec(),
        _ => vec![byte],
    };
    script.iter().flat_map(piece).take(40_000).collect()
}

fn feed<W: Write>(mut out: W, log: &[u8], piece_len: usize) -> W {
    log.chunks(piece_len).for_each(|piece| out.write_all(piece).unwrap());
    out
}

/// Keeps the text, and counts the annotations that only the target itself makes.
#[derive(Default)]
struct Counter {
    text: Vec<u8>,
    unfolds: usize,
}

impl stylish::io::Write for Counter {
    fn write(&mut self, buf: &[u8], _: Style) -> std::io::Result<usize> {
        self.text.write(buf)
    }

    fn flush(&mut self) -> std::io::Result<()> {
        Ok(())
    }

    fn annotate(&mut self, annotation: Annotation) -> std::io::Result<()> {
        self.unfolds += usize::from(annotation == Annotation::Unfold);
        Ok(())
    }
}

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    let [columns, rows, piece_len, script @ ..] = data else { return };
    let (log, piece_len) = (expand(script), usize::from(*piece_len) + 1);
    let columns = (*columns < 100).then_some(u16::from(*columns));
    let rows = (*rows < 150).then_some(u16::from(*rows) * 2);

    let decode = |len| {
        let decoder = feed(Decoder::new(ansi(Vec::new())), &log, len);
        let (out, warnings) = decoder.finish_with_warnings().unwrap();
        (out.finish().unwrap(), warnings)
    };
    assert!(decode(piece_len) == decode(usize::MAX));

    let replay = |len| {
        let mut replay = Replay::new(ansi(Vec::new()));
        replay.resize(columns, rows);
        let (out, warnings) = feed(replay, &log, len).finish_with_warnings().unwrap();
        (out.finish().unwrap(), warnings)
    };
    assert!(replay(piece_len) == replay(usize::MAX));

    let mut followed = Replay::new(Counter::default());
    followed.resize(columns, rows);
    let pieces = log.chunks(piece_len.max(log.len() / 32));
    for piece in pieces.clone() {
        followed.set_prefix(&String::from_utf8_lossy(&piece[..piece.len().min(4)]));
        followed.annotate(Annotation::Unfold).unwrap();
        followed.write_all(piece).unwrap();
        followed.tick().unwrap();
        if let [b'R', columns, rows, ..] = *piece {
            followed.resize(Some(columns.into()), Some(rows.into()));
        }
    }
    let Counter { text, unfolds } = followed.finish().unwrap();
    assert_eq!(unfolds, pieces.len());
    let is_stray = |c: char| c.is_control() && c != '\n' && c != '\t';
    assert!(!String::from_utf8(text).unwrap().contains(is_stray));

    let parsed = stylish::plain::format!("{:s}", parse(String::from_utf8_lossy(&log)));
    assert!(!parsed.replace('\r', "").contains(is_stray));
});
