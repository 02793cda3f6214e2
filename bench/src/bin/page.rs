//! A GitHub log to a page with sections, beside avt making text of it.
//!
//! An argument names a log to use instead of the one that is made from `stylish-cli/tests/logs`.

use std::hint::black_box;
use std::io::Write;

use stylish::html::Page;
use stylish_bench::{Contender, race};
use stylish_ci::{Markup, Options, Reader};

const INPUT_BYTES: usize = 4_000_000;
/// The size of the reads that the `stylish` command makes.
const CHUNK: usize = 256 << 10;
const GOAL: f64 = 5.0;

const STEPS: [(&str, &str); 3] = [
    ("cargo build", include_str!("../../../stylish-cli/tests/logs/cargo-build.log")),
    ("make", include_str!("../../../stylish-cli/tests/logs/gcc-diagnostics.log")),
    ("./server", include_str!("../../../stylish-cli/tests/logs/tracing-app.log")),
];

/// Recorded output as GitHub saves it: in steps, with a stamp on each line.
fn github_log() -> String {
    let steps = STEPS.map(|(command, output)| {
        format!("##[group]Run {command}\n{command}\nshell: /usr/bin/bash\n##[endgroup]\n{output}")
    });
    let text = steps.concat() + "##[error]Process completed with exit code 1.\n";
    let stamped = |(number, line): (usize, &str)| {
        format!("2026-01-01T00:00:{:02}.{number:07}Z {line}\n", number / 20 % 60)
    };
    text.split(['\r', '\n']).filter(|line| !line.is_empty()).enumerate().map(stamped).collect()
}

fn page(log: &[u8], out: &mut Vec<u8>) {
    let mut reader = Reader::new(Page::new(out), Options::new().markup(Markup::Annotate));
    log.chunks(CHUNK).for_each(|chunk| reader.write_all(chunk).unwrap());
    reader.finish().unwrap().0.finish().unwrap();
}

/// avt is a terminal, so it gets the line ends that a terminal would.
fn avt_text(log: &str, out: &mut Vec<u8>) {
    let mut terminal = avt::Terminal::new(200, 40).unwrap();
    let mut transcript = avt::observer::Transcript::new();
    let mut add = |line: String| writeln!(out, "{line}").unwrap();
    for line in log.split_inclusive('\n') {
        terminal.feed_with(line, &mut transcript).into_iter().for_each(&mut add);
    }
    transcript.finish(&terminal).into_iter().for_each(add);
}

fn main() {
    let named = std::env::args_os().nth(1).map(|path| std::fs::read_to_string(path).unwrap());
    let log = named.unwrap_or_else(github_log);
    let log = log.repeat(INPUT_BYTES.div_ceil(log.len()));
    let for_terminal = log.replace('\n', "\r\n");

    let (mut html, mut text) = (Vec::new(), Vec::new());
    let times = race(
        &mut [
            Contender::new("stylish", || {
                html.clear();
                page(black_box(log.as_bytes()), &mut html);
            }),
            Contender::new("avt", || {
                text.clear();
                avt_text(black_box(&for_terminal), &mut text);
            }),
        ],
        1,
        15,
    );
    let (html, text) = (String::from_utf8(html).unwrap(), String::from_utf8(text).unwrap());
    assert!(html.contains("</details>") && !html.contains("##[group]"), "the page has no sections");
    assert!(text.contains("##[group]"), "avt made no text");

    let speed = |time: f64| log.len() as f64 * 1e3 / time;
    let ratio = times[1] / times[0];
    let verdict = if ratio >= GOAL { "met" } else { "MISSED" };
    println!("a GitHub log to a page with sections");
    println!(
        "  stylish, page{:>9.0} MB/s  {ratio:.2} x (goal >= {GOAL}: {verdict})",
        speed(times[0])
    );
    println!("  avt, text    {:>9.0} MB/s", speed(times[1]));
}
