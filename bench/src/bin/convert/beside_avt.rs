//! Each kind of log beside avt, which also replays it, but only to text.

use std::hint::black_box;

use stylish::html::Page;
use stylish_bench::{Contender, race};

use crate::converters as with;
use crate::kinds::{self, Kind};
use crate::speed::verdict;

const INPUT_BYTES: usize = 1_000_000;
const ROUNDS: u32 = 15;
const SLOWEST_GOAL: f64 = 2.0;

pub fn report() {
    println!("each kind of log, as a multiple of avt's speed");
    println!(
        "  {:<18}{:>10}{:>8}{:>10}{:>8}{:>10}",
        "", "avt", "text", "+columns", "page", "+columns"
    );
    let slowest = kinds::all().iter().flat_map(row).fold(f64::INFINITY, f64::min);
    println!("  the slowest: {}\n", verdict(slowest, SLOWEST_GOAL));
}

fn row(kind: &Kind) -> [f64; 4] {
    check(kind);
    let log = &kind.log.repeat(INPUT_BYTES.div_ceil(kind.log.len()));
    let text = |columns| {
        contender(move |out| drop(with::replay(log, columns, stylish::io::plain(out)).finish()))
    };
    let page =
        |columns| contender(move |out| drop(with::replay(log, columns, Page::new(out)).finish()));
    let given = Some(kind.columns);
    let avt = contender(|out| with::avt(log, kind.columns, out));
    let times = race(&mut [avt, text(None), text(given), page(None), page(given)], 1, ROUNDS);

    let ratios @ [text, text_given, page, page_given] = [1, 2, 3, 4].map(|at| times[0] / times[at]);
    let speed = format!("{:.0} MB/s", log.len() as f64 * 1e3 / times[0]);
    println!(
        "  {:<18}{speed:>10}{text:>8.1}{text_given:>10.1}{page:>8.1}{page_given:>10.1}",
        kind.name
    );
    ratios
}

fn contender<'a>(convert: impl Fn(&mut Vec<u8>) + 'a) -> Contender<'a> {
    let mut out = Vec::new();
    Contender::new("", move || {
        out.clear();
        convert(black_box(&mut out));
    })
}

/// Both must show the same characters. They differ in where they pad and break lines.
fn check(kind: &Kind) {
    let (mut ours, mut theirs) = (Vec::new(), Vec::new());
    with::replay(&kind.log, Some(kind.columns), stylish::io::plain(&mut ours)).finish().unwrap();
    // A terminal's driver adds the carriage returns that a saved log may lack.
    let log = String::from_utf8_lossy(&kind.log).replace('\n', "\r\n");
    with::avt(log.as_bytes(), kind.columns, &mut theirs);
    for text in [&mut ours, &mut theirs] {
        text.retain(|byte| !byte.is_ascii_whitespace());
    }
    assert!(ours == theirs, "the visible text of {} differs", kind.name);
}
