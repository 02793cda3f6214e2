//! The output depends on the bytes alone: not on how they are split, nor on how the writer takes
//! them.

use std::io::{self, ErrorKind, Write};

use fastrand::Rng;
use stylish::ansi::{Decoder, Replay};

use crate::recording::{Recording, decode, new_replay, numbered_lines};

const STRINGS: [&str; 10] = [
    "\x1b]133;A\x07",
    "\x1b]133;C\x07",
    "\x1b]133;D;1\x07",
    "\x1b]1339;url=u:3;content=名\x07",
    "\x1b]1337;File=:QUJD\n QUJD",
    "\x1bPq#0~~\n",
    "\x1b_bk;t=1\x07",
    "\n\u{feff}",
    "\u{9d}",
    "\u{9b}",
];

fn random_log(rng: &mut Rng) -> Vec<u8> {
    let mut log = Vec::new();
    for _ in 0..rng.usize(1..60) {
        let number =
            rng.choice(["", "0", "1", "2", "4", "30", "255", "999", "2;5", "0;23"]).unwrap();
        let action = char::from(*rng.choice(b"@ABCDEFGHIJKLMPSTXZbdghlrsu").unwrap());
        let piece = match rng.u8(..44) {
            0..10 => {
                rng.choice(["ab", "_", "名", "\u{301}", "\t", "██████████", "©"]).unwrap().into()
            }
            10..16 => rng.choice(["\r", "\n", "\r\n", "\x08", "\r\x1b[2K"]).unwrap().into(),
            16..26 => format!("\x1b[{number}{action}"),
            26..29 => format!("\x1b[{}m", rng.choice(["", "1", "44", "38:2::1:2:3"]).unwrap()),
            29 => format!(
                "\x1b[?{}{}",
                rng.choice([6, 7, 25, 1049, 2004]).unwrap(),
                ["h", "l"][rng.usize(..2)]
            ),
            30 => format!(
                "\x1b{}",
                rng.choice([
                    "7", "8", "M", "D", "c", "(0", "(B", "P", "", "H", "[!p", "[?1$p", "\\"
                ])
                .unwrap()
            ),
            31 => {
                format!("\x1b]8;;{}", rng.choice(["u:1\x07", "u:2\x1b\\", "\u{9c}", ""]).unwrap())
            }
            32..36 => format!("{:1$}", "row", rng.choice([40, 80]).unwrap()),
            36 if rng.u8(..4) == 0 => numbered_lines(600),
            37 if rng.u8(..4) == 0 => "é.".repeat(2700),
            38 if rng.u8(..4) == 0 => "\x1b[1mx\x1b[my".repeat(122),
            39..41 => rng.choice(STRINGS).unwrap().into(),
            41..43 => {
                format!("{:40}\r{}", "out%", rng.choice([" \r", "  ", "⏎ \r", "\r"]).unwrap())
            }
            _ => {
                log.push(rng.u8(..));
                continue;
            }
        };
        log.extend(piece.bytes());
    }
    log
}

fn write_in_pieces(out: &mut impl Write, mut log: &[u8], rng: &mut Rng) {
    let longest = rng.choice([1, 7, 6000]).unwrap();
    while let Some(piece) = log.split_off(..rng.usize(1..=longest).min(log.len().max(1))) {
        out.write_all(piece).unwrap();
        if rng.u8(..8) == 0 {
            out.flush().unwrap();
        }
    }
}

#[test]
fn any_split_gives_the_same_output() {
    let cases = std::env::var("STYLISH_TEST_CASES").map_or(300, |cases| cases.parse().unwrap());
    for seed in 0..cases {
        let mut rng = Rng::with_seed(seed);
        let log = random_log(&mut rng);

        let mut decoder = Decoder::new(Recording::default());
        write_in_pieces(&mut decoder, &log, &mut rng);
        assert!(decoder.finish().unwrap() == decode(&log), "decoder, seed {seed}");

        let columns = rng.choice([None, None, Some(2), Some(40)]).unwrap();
        let rows = rng.choice([None, None, Some(2), Some(24), Some(999)]).unwrap();
        let [mut split, mut whole] = [(); 2].map(|()| new_replay(columns));
        split.resize(None, rows);
        whole.resize(None, rows);
        write_in_pieces(&mut split, &log, &mut rng);
        whole.write_all(&log).unwrap();
        let [split, whole] = [split, whole].map(|replay| replay.finish_with_warnings().unwrap());
        assert!(split == whole, "replay, seed {seed}");
    }
}

/// Takes a few bytes at a time, and fails for a moment now and then.
struct Unsteady {
    bytes: Vec<u8>,
    rng: Rng,
    blocks: bool,
}

impl Write for Unsteady {
    fn write(&mut self, buf: &[u8]) -> io::Result<usize> {
        match self.rng.usize(..8) {
            0 if self.blocks => Err(ErrorKind::WouldBlock.into()),
            0 | 1 => Err(ErrorKind::Interrupted.into()),
            most => self.bytes.write(&buf[..most.min(buf.len())]),
        }
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

#[test]
fn a_writer_that_blocks_loses_and_doubles_nothing() {
    let log = "\x1b[31mred \x1b]8;;u:1\x07link\x1b]8;;\x07\x1b[m 名前 and more text\n".repeat(3000);
    let mut steady = Replay::new(stylish::io::ansi(Vec::new()));
    steady.write_all(log.as_bytes()).unwrap();

    let sink = Unsteady { bytes: Vec::new(), rng: Rng::with_seed(4), blocks: true };
    let mut replay = Replay::new(stylish::io::ansi(sink));
    let mut rest = log.as_bytes();
    while !rest.is_empty() {
        match replay.write(&rest[..rest.len().min(5000)]) {
            Ok(taken) => rest = &rest[taken..],
            Err(error) => assert_eq!(error.kind(), ErrorKind::WouldBlock),
        }
    }
    replay.get_mut().get_mut().blocks = false;
    let bytes = replay.finish().unwrap().finish().unwrap().bytes;
    assert!(bytes == steady.finish().unwrap().finish().unwrap());
}

#[test]
fn text_without_escapes_survives_a_writer_that_blocks() {
    let log = "名前 ━━\n".repeat(100);
    for seed in 0..20 {
        let sink = Unsteady { bytes: Vec::new(), rng: Rng::with_seed(seed), blocks: true };
        let mut decoder = Decoder::new(stylish::io::plain(sink));
        let mut rest = log.as_bytes();
        while !rest.is_empty() {
            rest = &rest[decoder.write(&rest[..rest.len().min(40)]).unwrap_or(0)..];
        }
        decoder.get_mut().get_mut().blocks = false;
        assert!(decoder.finish().unwrap().finish().unwrap().bytes == log.as_bytes());
    }
}

fn bytewise(log: &str) -> Recording {
    let mut decoder = Decoder::new(Recording::default());
    log.bytes().for_each(|byte| decoder.write_all(&[byte]).unwrap());
    decoder.finish().unwrap()
}

#[test]
fn common_sequences_mean_the_same_whole_as_in_pieces() {
    let numbers = ["", "0", "7", "42", "007", "255", "256", "0001", "1000", "1:2", "1;2", "?"];
    let indexed = numbers.map(|index| format!("38;5;{index}"));
    let rgb = numbers.iter().flat_map(|n| [format!("38;2;{n};2;3"), format!("38;2;1;2;{n}")]);
    for codes in (0..110).map(|code| code.to_string()).chain(indexed).chain(rgb) {
        for (before, action) in [("", 'm'), ("2;3;4;45", 'm'), ("", 'K')] {
            let log = format!("\x1b[{before}ma\x1b[{codes}{action}text");
            assert_eq!(decode(&log), bytewise(&log), "for {log:?}");
        }
    }
}

#[test]
fn a_lasting_error_is_reported() {
    let mut room = [0; 2];
    let mut decoder = Decoder::new(stylish::io::plain(&mut room[..]));
    decoder.write_all(b"abc").unwrap();
    assert_eq!(decoder.write(b"d").unwrap_err().kind(), ErrorKind::WriteZero);
    assert_eq!(decoder.finish().unwrap_err().kind(), ErrorKind::WriteZero);
    assert_eq!(&room, b"ab");
}
