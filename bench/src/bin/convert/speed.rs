//! Real logs beside the peers that only convert styles or strip escapes.

use stylish_bench::html_text;

use crate::programs::{Scratch, output};
use crate::timing::{repeats, table};

const PAGE: &str = "stylish html";
const FRAGMENT: &str = "stylish html --fragment --inline";
const PLAIN: &str = "stylish plain";
const EVERY_FRAME: &str = "stylish plain --no-replay";
const ANSI_TO_HTML: &str = "ansi-to-html";
const ANSTREAM: &str = "anstream";
const FAST_STRIP_ANSI: &str = "fast-strip-ansi";

pub fn report(logs: &[Vec<u8>], joined: &[u8]) {
    let agreeing = logs.iter().filter(|log| peers_can_show(log)).inspect(|log| check(log)).count();
    println!(
        "The text equals the peers' for the {agreeing} of {} logs that only set styles.\n",
        logs.len()
    );

    let bare = output(PLAIN, joined).into_bytes();
    check(&bare);
    row("real logs to HTML", joined, &[ANSI_TO_HTML, PAGE, FRAGMENT]);
    row("a log with no escapes to HTML", &bare, &[ANSI_TO_HTML, PAGE, FRAGMENT]);
    row("real logs to text, with replay", joined, &[ANSTREAM, PLAIN]);
    row("real logs to text, without replay", joined, &[FAST_STRIP_ANSI, EVERY_FRAME]);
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
    let expected = output(PLAIN, log);
    let plain = [EVERY_FRAME, ANSTREAM, FAST_STRIP_ANSI].map(|line| output(line, log));
    let html = [FRAGMENT, ANSI_TO_HTML].map(|line| html_text(&output(line, log)));
    for shown in plain.iter().chain(&html) {
        assert!(shown.replace("\r\n", "\n") == expected, "the visible text differs");
    }
}

fn row(title: &str, log: &[u8], lines: &[&str]) {
    let file = Scratch::with("log", log, repeats(log));
    table(title, &lines.iter().map(|&line| (line, &file)).collect::<Vec<_>>());
}
