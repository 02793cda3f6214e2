//! Any bytes decode and replay without a panic, to the same output however they are split, and
//! to text that is valid UTF-8 with no controls but tabs and line feeds.

#![no_main]

use std::io::Write;

use stylish::ansi::{Decoder, Replay};
use stylish::io::{ansi, plain};

/// Bytes that UTF-8 never uses stand for what a fuzzer would take too long to build.
fn expand(script: &[u8]) -> Vec<u8> {
    let piece = |&byte: &u8| match byte {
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
        _ => vec![byte],
    };
    script.iter().flat_map(piece).take(40_000).collect()
}

fn feed<W: Write>(mut out: W, log: &[u8], piece_len: usize) -> W {
    log.chunks(piece_len).for_each(|piece| out.write_all(piece).unwrap());
    out
}

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    let [columns, piece_len, script @ ..] = data else { return };
    let (log, piece_len) = (expand(script), usize::from(*piece_len) + 1);
    let columns = (*columns < 100).then_some(u16::from(*columns));

    let decode = |len| feed(Decoder::new(ansi(Vec::new())), &log, len).finish().unwrap().finish();
    assert!(decode(piece_len).unwrap() == decode(usize::MAX).unwrap());

    let replay = |len| {
        let replay = columns.into_iter().fold(Replay::new(ansi(Vec::new())), Replay::columns);
        feed(replay, &log, len).finish().unwrap().finish().unwrap()
    };
    assert!(replay(piece_len) == replay(usize::MAX));

    let mut followed = columns.into_iter().fold(Replay::new(plain(Vec::new())), Replay::columns);
    for piece in log.chunks(piece_len.max(log.len() / 32)) {
        followed.write_all(piece).unwrap();
        followed.tick().unwrap();
    }
    let text = String::from_utf8(followed.finish().unwrap().finish().unwrap()).unwrap();
    assert!(!text.contains(|c: char| c.is_control() && c != '\n' && c != '\t'));
});
