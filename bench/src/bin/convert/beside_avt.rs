//! Each kind of log beside avt, which also replays it, but only to text.

use crate::logs::{self, Kind, for_terminal};
use crate::programs::{Scratch, output};
use crate::timing::{repeats, table};

pub fn report() {
    for kind in logs::kinds() {
        check(&kind);
        let given = |line| format!("{line} --columns {}", kind.columns);
        let (text, page) = ("stylish plain", "stylish html");
        row(kind.name, &kind.log, kind.columns, &[text, &given(text), page, &given(page)]);
    }

    let log = logs::github();
    let page = output("stylish html", &log);
    assert!(page.contains("</details>") && !page.contains("##[group]"), "the page has no sections");
    assert!(output("stylish why", &log).starts_with("failed"), "`why` finds no failure");
    assert!(output("avt 200", &for_terminal(&log)).contains("##[group]"), "avt makes no text");
    row("a GitHub log", &log, 200, &["stylish html", "stylish why"]);
}

fn row(title: &str, log: &[u8], columns: u16, ours: &[&str]) {
    let (avt, times) = (format!("avt {columns}"), repeats(log));
    let theirs = Scratch::with("log-for-terminal", &for_terminal(log), times);
    let file = Scratch::with("log", log, times);
    let mut runs = vec![(&*avt, &theirs)];
    runs.extend(ours.iter().map(|&line| (line, &file)));
    table(title, &runs);
}

/// Both must show the same characters. They differ in where they pad and break lines.
fn check(Kind { name, log, columns }: &Kind) {
    let mut ours = output(&format!("stylish plain --columns {columns}"), log);
    let mut theirs = output(&format!("avt {columns}"), &for_terminal(log));
    for text in [&mut ours, &mut theirs] {
        text.retain(|character| !character.is_ascii_whitespace());
    }
    assert!(ours == theirs, "the visible text of {name} differs");
}
