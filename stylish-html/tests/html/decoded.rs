//! Decoded logs.

use std::io::Write;

use fastrand::Rng;
use stylish::ansi::Decoder;
use stylish::html::Page;
use stylish::{Style, io};

use crate::oracle::check_decoded;
use crate::properties::long_text;
use crate::sinks::Fitful;

/// Long text with styles and links strewn in, thickly or thinly.
fn log(rng: &mut Rng) -> Vec<u8> {
    let escapes = ["[m", "[m", "[31m", "[1m", "[48;2;1;2;3m", "]8;;https://x/?a&b\x07", "]8;;\x07"];
    let (kinds, longest) = (rng.usize(1..=escapes.len()), rng.choice([8, 90, 3000]).unwrap());
    let (text, mut log) = (long_text(rng), Vec::new());
    let mut rest = &text[..];
    while let Some(run) = rest.split_off(..rng.usize(..longest)) {
        log.extend([run, b"\x1b", escapes[rng.usize(..kinds)].as_bytes()].concat());
    }
    log
}

#[test]
fn a_log_comes_out_as_its_pieces_do() {
    let mut rng = Rng::with_seed(6);
    (0..12).for_each(|_| check_decoded(&log(&mut rng)));
}

#[test]
fn dense_text_outgrows_any_buffer() {
    for piece in ["\n", "\"", "━", "\u{202e}", "━━━━'\n", "x\n\x1b[3my\x1b[m"] {
        check_decoded(piece.repeat(2500).as_bytes());
    }
}

#[test]
fn every_kind_of_character_is_kept_or_shown() {
    let edges = (1..=17).flat_map(|plane| (plane << 16) - 3..(plane << 16) + 1);
    let codes = (0xa0..0x900).chain(0x2000..0x2100).chain(0xfd00..0xfe00).chain(0x20..0x7f);
    let text: String = codes.chain(edges).filter_map(char::from_u32).collect();
    check_decoded(text.as_bytes());
}

#[test]
fn any_character_is_found_at_any_place() {
    for odd in ["<", "\n", "…", "🦀", "\u{2066}"] {
        for at in 0..130 {
            check_decoded(("x".repeat(at) + odd + &"x".repeat(129 - at)).as_bytes());
        }
    }
}

#[test]
fn what_a_writer_holds_comes_before_a_log() {
    for held in [&b"\r"[..], b"\xe2\x94"] {
        for text in ["\n".repeat(200), "x".repeat(200)] {
            let outputs = |write: fn(&mut dyn io::Write, &[u8])| {
                let (mut html, mut page) = (io::html(Vec::new()), Page::new(Vec::new()));
                for out in [&mut html as &mut dyn io::Write, &mut page] {
                    out.write_all(held, Style::new()).unwrap();
                    write(out, text.as_bytes());
                }
                (html.finish().unwrap(), page.finish().unwrap())
            };
            let decoded = outputs(|out, text| Decoder::new(out).write_all(text).unwrap());
            assert!(decoded == outputs(|out, text| out.write_all(text, Style::new()).unwrap()));
        }
    }
}

#[test]
fn a_failing_sink_loses_and_doubles_nothing() {
    fn decode<W: io::Write>(mut log: &[u8], writer: W, sent: fn(&W) -> &Vec<u8>) -> Vec<u8> {
        let mut decoder = Decoder::new(writer);
        while !log.is_empty() {
            log = &log[decoder.write(log).unwrap_or(0)..];
        }
        while decoder.flush().is_err() {}
        sent(decoder.get_ref()).clone()
    }
    let mut rng = Rng::with_seed(7);
    for _ in 0..12 {
        let log = log(&mut rng);
        let mut fitful = || Fitful { bytes: Vec::new(), rng: rng.fork() };
        let html = decode(&log, io::html(fitful()), |out| &out.get_ref().bytes);
        assert!(html == decode(&log, io::html(Vec::new()), io::Html::get_ref));
        let page = decode(&log, Page::new(fitful()), |out| &out.get_ref().bytes);
        assert!(page == decode(&log, Page::new(Vec::new()), Page::get_ref));
    }
}

#[test]
fn a_link_over_many_lines_reaches_the_sink_in_pieces() {
    /// Notes the longest write.
    struct Longest(usize);

    impl Write for Longest {
        fn write(&mut self, buf: &[u8]) -> io::Result<usize> {
            self.0 = self.0.max(buf.len());
            Ok(buf.len())
        }

        fn flush(&mut self) -> io::Result<()> {
            Ok(())
        }
    }

    let log = format!("\x1b]8;;https://{}\x07{}", "x".repeat(2000), "y\n".repeat(4000));
    let mut decoder = Decoder::new(Page::new(Longest(0)));
    decoder.write_all(log.as_bytes()).unwrap();
    let longest = decoder.finish().unwrap().finish().unwrap().0;
    assert!((2000..100_000).contains(&longest), "{longest}");
}
