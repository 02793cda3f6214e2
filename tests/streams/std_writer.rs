//! The `std::io::Write` whose escapes follow the choice.

use std::io::{self, Write};

use stylish::ansi::Depth;
use stylish::io::Auto;
use stylish::{Color, Style};

use crate::child::{child, stdout_of};

/// Takes one byte at a time, and refuses every other call.
struct Slow(Vec<u8>, bool);

impl Write for Slow {
    fn write(&mut self, buf: &[u8]) -> io::Result<usize> {
        self.1 = !self.1;
        if self.1 { Err(io::ErrorKind::WouldBlock.into()) } else { self.0.write(&buf[..1]) }
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

/// The output, which is the same however the input is split and however slow the sink is.
fn filtered(input: &[u8], depth: Option<Depth>) -> Vec<u8> {
    let mut whole = Vec::new();
    Auto::with_depth(&mut whole, depth).into_std().write_all(input).unwrap();

    let mut slow = Slow(Vec::new(), false);
    let mut out = Auto::with_depth(&mut slow, depth).into_std();
    for byte in input.chunks(1) {
        while out.write(byte).is_err() {}
    }
    while out.flush().is_err() {}
    drop(out);
    assert_eq!(slow.0, whole);
    whole
}

#[test]
fn plain_text_loses_sequences_and_nothing_else() {
    let image = format!("a\x1b_G{}\x1b\\b", "Q".repeat(1000));
    let table: [(&[u8], &[u8]); 8] = [
        (b"\x1b[1;31ma\x1b[m\x1b(B\x1b[?25l\x1b7b", b"ab"),
        (b"\x1b]8;;u\x1b\\a\x1b]8;;\x07b", b"ab"),
        (b"a,b\r\n\t\0\x07\xff\xe6\x97\xa5", b"a,b\r\n\t\0\x07\xff\xe6\x97\xa5"),
        (image.as_bytes(), b"ab"),
        (b"a\x1b]0;never closed\nb", b"a\nb"),
        (b"a\x1b]0;title\x1b[31mb", b"ab"),
        (b"a\x1b[3\nb\x1b\x1b[mc", b"a\nbc"),
        ("\x1b日".as_bytes(), "日".as_bytes()),
    ];
    for (input, text) in table {
        assert_eq!(filtered(input, None), text);
        assert_eq!(filtered(input, Some(Depth::Rgb)), input);
    }
}

#[test]
fn colours_step_down() {
    let at = |depth| {
        let input = b"\x1b[01mb\x1b[38:2::255:136:0mo\x1b[K\x1b[mp\x1b[>4;1m";
        String::from_utf8(filtered(input, Some(depth))).unwrap()
    };
    assert_eq!(at(Depth::Ansi256), "\x1b[01mb\x1b[38;5;208mo\x1b[K\x1b[0mp\x1b[>4;1m");
    assert_eq!(at(Depth::NoColor), "\x1b[01mbo\x1b[K\x1b[0mp\x1b[>4;1m");
}

#[test]
fn a_style_left_open_is_closed_first() {
    let mut bytes = Vec::new();
    let mut out = Auto::with_depth(&mut bytes, Some(Depth::Rgb));
    stylish::io::Write::write_all(&mut out, b"a", Style::new().fg(Color::Red)).unwrap();
    out.into_std().write_all(b"b").unwrap();
    assert_eq!(bytes, b"\x1b[31ma\x1b[0mb");
}

#[test]
fn a_standard_stream_follows_detection() {
    let mut command = child(|| {
        let mut out = stylish::stdout().into_std();
        serde_json::to_writer(&mut out, &[1, 2]).unwrap();
        writeln!(out, "\x1b[31m{}\x1b[m", 3).unwrap();
    });
    assert_eq!(stdout_of(&mut command), "[1,2]3\n");
    assert_eq!(stdout_of(command.env("FORCE_COLOR", "1")), "[1,2]\x1b[31m3\x1b[m\n");
}

#[test]
fn lines_from_many_threads_stay_whole() {
    let mut command = child(|| {
        let work = || {
            let mut out = stylish::stdout().into_std();
            let word = std::hint::black_box("b");
            (0..500).for_each(|_| writeln!(out, "a\x1b[1m{word}\x1b[mc").unwrap());
        };
        std::thread::scope(|scope| (0..4).for_each(|_| drop(scope.spawn(work))));
    });
    assert_eq!(stdout_of(&mut command), "abc\n".repeat(2000));
}
