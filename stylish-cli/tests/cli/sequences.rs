//! Escape sequences by which text could be lost or misplaced.

use crate::command::piped;

#[track_caller]
fn assert_shows(options: &[&str], log: &str, text: &str) {
    assert_eq!(piped(&[&["plain"], options].concat(), log.as_bytes()).quiet(), text, "{log:?}");
}

#[test]
fn text_after_a_hidden_string_stays() {
    for options in [&[][..], &["--format", "raw"], &["--format", "raw", "--no-replay"]] {
        assert_shows(options, "\x1b_bk;t=1\x07error: boom\n", "error: boom\n");
        assert_shows(options, "a\n\u{feff}b\n", "a\nb\n");
        assert_shows(options, "a\x1b]1337;File=inline=1:QUJD\nQUJD\x07b\n", "ab\n");
        assert_shows(options, "a\x1bPq#0~~-\n#1~~\x1b\\b\n", "ab\n");
    }
    assert_shows(&[], "by \x1b[8mha:////QUJD\x1b[0madmin", "by admin");
}

#[test]
fn an_abandoned_sequence_gets_one_warning() {
    let outcome = piped(&["plain"], b"one\n\x1b]0;lost\nthree\n\x1b_lost too\n");
    outcome.assert_says(0, &["warning", "line 2"]);
    assert!(outcome.stdout.contains("three"));
}

#[test]
fn a_buildkite_link_keeps_its_text() {
    let log = b"see \x1b]1339;url=https://example.test;content=report\x07";
    let html = piped(&["html", "--fragment"], log).quiet();
    assert!(html.starts_with(r#"see <a href="https://example.test"#), "{html}");
    assert!(html.ends_with(">report</a>"), "{html}");
}

#[test]
fn a_shell_prompt_keeps_a_partial_line() {
    let log = format!("out%{}\r \r\x1b[J$ ls\n", " ".repeat(79));
    assert_shows(&[], &log, "out%\n$ ls\n");
}

#[test]
fn the_height_decides_where_home_is() {
    let lines: Vec<String> = (1..=30).map(|number| format!("line {number}\r\n")).collect();
    let log = format!("\x1b[?1049h{}\x1b[HX", lines.concat());
    let text = piped(&["plain", "--rows", "24"], log.as_bytes()).quiet();
    assert!(text.starts_with("line 1\n") && text.contains("\nXine 8\n"), "{text}");
}

#[test]
fn an_open_link_costs_little() {
    let url = format!("https://example.test/{}", "u".repeat(8000));
    let log = format!("\x1b]8;;{url}\x07{}", "x\n".repeat(10_000));
    let outcome = piped(&["ansi"], log.as_bytes());
    assert_eq!((outcome.status, outcome.stdout.lines().count()), (Some(0), 10_000));
    assert!(outcome.stdout.len() < 150_000, "{}", outcome.stdout.len());
}

#[test]
fn modes_work_as_in_xterm() {
    assert_shows(&[], "\x1b(0\x1b[!pqqq", "qqq");
    assert_shows(&[], "abc\r\x1b[20;4hX\n", "Xabc\n");
    assert_shows(&[], "\x1b[3g\x1b[4G\x1bH\ra\tb\n", "a  b\n");
    let region = "\x1b[?1049htop\x1b[2;3r\x1b[?6hone\r\ntwo\x1b[HX";
    assert_shows(&["--rows", "5"], region, "top\nXne\ntwo");
}
