//! Megabytes of input per second, from memory to memory.

use std::hint::black_box;

use stylish_bench::{Contender, html_text, race};

use crate::converters as with;

const INPUT_BYTES: usize = 4_000_000;
const ROUNDS: u32 = 25;

type Converter = (&'static str, fn(&[u8], &mut Vec<u8>));

const PAGE: Converter = ("stylish, page", |log, out| with::page(log, 1, out));
const DETECTED: Converter =
    ("stylish, page, with detection", |log, out| with::detected_page(log, out));
const FRAGMENT: Converter = ("stylish, inline fragment", |log, out| with::fragment(log, 1, out));
const PLAIN: Converter = ("stylish", |log, out| with::plain(log, 1, out));
const EVERY_FRAME: Converter = ("stylish", |log, out| with::every_frame(log, 1, out));
const ANSI_TO_HTML: Converter = ("ansi-to-html", with::ansi_to_html);
const ANSTREAM: Converter = ("anstream", with::anstream);
const FAST_STRIP_ANSI: Converter = ("fast-strip-ansi", with::fast_strip_ansi);
const COPY: Converter = ("a plain copy", |log, out| with::copy(log, 1, out));

pub fn report(logs: &[Vec<u8>], joined: &[u8]) {
    let agreeing = logs.iter().filter(|log| peers_can_show(log)).inspect(|log| check(log)).count();
    println!(
        "The text equals the peers' for the {agreeing} of {} logs that only set styles.\n",
        logs.len()
    );

    let bare = text(PLAIN, joined).into_bytes();
    check(&bare);
    row("real logs to HTML, with replay", joined, &[PAGE, DETECTED, FRAGMENT], ANSI_TO_HTML, 2.5);
    row("a log with no escapes to HTML", &bare, &[PAGE, FRAGMENT], ANSI_TO_HTML, 2.5);
    row("real logs to plain text, with replay", joined, &[PLAIN], ANSTREAM, 1.0);
    row("real logs to plain text, without replay", joined, &[EVERY_FRAME], FAST_STRIP_ANSI, 1.0);
}

fn text((_, convert): Converter, log: &[u8]) -> String {
    let mut out = Vec::new();
    convert(log, &mut out);
    String::from_utf8(out).unwrap()
}

/// The peers only drop escapes, so they are right only where all of those set styles.
fn peers_can_show(log: &[u8]) -> bool {
    let sets_style = |escape: &str| {
        let rest = escape.trim_start_matches(|c| matches!(c, '[' | '0'..='9' | ';'));
        rest.starts_with('m')
    };
    let log = String::from_utf8_lossy(log).replace("\r\n", "\n");
    !log.contains(['\r', '\x08']) && log.split('\x1b').skip(1).all(sets_style)
}

fn check(log: &[u8]) {
    let expected = text(PLAIN, log);
    let plain = [EVERY_FRAME, ANSTREAM, FAST_STRIP_ANSI].map(|plain| text(plain, log));
    let html = [FRAGMENT, ANSI_TO_HTML].map(|html| html_text(&text(html, log)));
    for shown in plain.iter().chain(&html) {
        assert!(shown.replace("\r\n", "\n") == expected, "the visible text differs");
    }
}

fn row(title: &str, log: &[u8], ours: &[Converter], peer: Converter, goal: f64) {
    let log = &log.repeat(INPUT_BYTES.div_ceil(log.len()));
    let contender = |&(name, convert): &Converter| {
        let mut out = Vec::new();
        Contender::new(name, move || {
            out.clear();
            convert(black_box(log), black_box(&mut out));
        })
    };
    let mut contenders: Vec<_> = ours.iter().chain(&[peer, COPY]).map(contender).collect();
    let times = race(&mut contenders, 1, ROUNDS);

    println!("{title}");
    for (index, (contender, time)) in contenders.iter().zip(&times).enumerate() {
        let ratio = times[ours.len()] / time;
        let note = (index < ours.len()).then(|| verdict(ratio, goal));
        let speed = log.len() as f64 * 1e3 / time;
        println!("  {:<30}{speed:>7.0} MB/s  {}", contender.name, note.unwrap_or_default());
    }
    println!();
}

/// How a ratio stands to the least that it should be.
pub fn verdict(ratio: f64, goal: f64) -> String {
    format!("{ratio:.2} x (goal >= {goal}: {})", if ratio >= goal { "met" } else { "MISSED" })
}
