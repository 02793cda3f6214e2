//! Input past each limit, under caps on memory and processor time that the kernel enforces.

use std::process::Command;

use crate::command::{Folder, STYLISH};

/// Caps the heap at 12 MB, which leaves 4 MB of the promised 16 for the program itself. The rest is
/// for the second thread, whose stack and heap count here before they are used.
const CAPPED: &str = r#"ulimit -d 12500 && ulimit -t 60 && exec "$0" "$@""#;

#[track_caller]
fn assert_survives(format: &str, log: &str) {
    let folder = Folder::with(&[("log", format!("{log}\nthe end\n").as_bytes())]);
    let mut command = Command::new("sh");
    command.args(["-c", CAPPED, STYLISH, format]).arg(folder.path("log"));
    let output = command.output().unwrap();
    assert!(output.status.success(), "{:?}", String::from_utf8_lossy(&output.stderr));
    let tail = &output.stdout[output.stdout.len().saturating_sub(2000)..];
    assert!(String::from_utf8_lossy(tail).contains("the end"));
}

#[test]
fn a_line_larger_than_memory() {
    assert_survives("plain", &"x".repeat(16 << 20));
}

#[test]
fn a_string_larger_than_memory() {
    assert_survives("ansi", &format!("\x1b]8;;{}", "x".repeat(16 << 20)));
}

#[test]
fn links_larger_than_memory() {
    let link = |number| format!("\x1b]8;;https://{number}/{}\x07x", "u".repeat(8000));
    assert_survives("ansi", &((0..2000).map(link).collect::<String>() + "\x1b]8;;\x07"));
}

#[test]
fn a_window_of_full_rows() {
    let stripe = format!("\x1b[1m{0}\x1b[m{0}", "x".repeat(31));
    assert_survives("html", &(stripe.repeat(128 * 260) + "\x1b[2J\x1b[250;1H"));
}

#[test]
fn short_sequences_that_ask_for_much() {
    assert_survives("plain", &"\x1b[4000000000B\x1b[4000000000C\x1b[4000000000@".repeat(10_000));
    assert_survives("plain", &"\x1b[499C\x1b[499Cx\n".repeat(16_000));
    assert_survives("plain", &"😀\x1b[9999b".repeat(4000));
    assert_survives("plain", &format!("\x1b[{}m", "1;".repeat(1 << 20)));
}
