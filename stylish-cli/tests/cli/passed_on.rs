//! Logs as `gh`, Docker, compose, syslog and editors pass them on.

use crate::command::{Folder, html_text, piped};

const SECRET: &str = "\
::add-mask::hunter2
::group::Log in as hun\x1b[1mter2\x1b[0m
\x1b]8;;https://example.com/?key=hunter2\x07a link\x1b]8;;\x07 https://example.com/hunter2
::error::hunter2 was refused
";

fn run(args: &[&str], log: impl AsRef<[u8]>) -> String {
    piped(args, log.as_ref()).quiet()
}

#[test]
fn flags_decide_which_spelled_escapes_are_read() {
    let (caret, backslash, red) = ("^[[31mred^[[0m", r"\033[31mred\033[0m", "\x1b[31mred\x1b[0m");
    let cases: [(&[&str], &str, &str); 6] = [
        (&[], red, backslash),
        (&["--unescape"], red, red),
        (&["--no-unescape"], caret, backslash),
        (&["--unescape", "--no-unescape"], caret, backslash),
        (&["--format", "raw"], caret, backslash),
        (&["--format", "raw", "--unescape"], red, red),
    ];
    for (flags, from_caret, from_backslash) in cases {
        let args = [&["ansi"], flags].concat();
        assert_eq!([run(&args, caret), run(&args, backslash)], [from_caret, from_backslash]);
    }
}

#[test]
fn a_progress_bar_of_rsyslog_leaves_its_prefix() {
    let prefix = "Jan  1 00:00:00 host app[7]: ";
    let log = format!("{prefix}#033[1m5%#033[0m#015#033[K99%#015\n");
    assert_eq!(run(&["plain"], log), format!("{prefix}99%\n"));
}

#[test]
fn a_page_and_tidy_text_hold_no_secret() {
    for args in [&["html"][..], &["html", "--format", "raw"], &["html", "--fragment", "--tidy"]] {
        let page = run(args, SECRET);
        assert!(!page.contains("ter2") && html_text(&page).contains("*** was refused"), "{page}");
    }
    let tidy = "::add-mask::***\nLog in as ***\na link https://example.com/***\n*** was refused\n";
    assert_eq!(run(&["ansi", "--tidy"], SECRET), tidy);
}

#[test]
fn why_quotes_no_secret() {
    let screen = run(&["why"], SECRET);
    assert!(screen.contains("*** was refused") && !screen.contains("ter2"), "{screen}");
}

#[test]
fn text_that_is_not_tidied_is_not_masked() {
    for args in [&["plain"][..], &["ansi"], &["html", "--fragment"]] {
        assert!(run(args, SECRET).contains("hunter2 was refused"));
    }
}

#[test]
fn a_stream_of_docker_is_read_and_its_damage_reported() {
    let stream = b"\x01\0\0\0\0\0\0\x04one\n\x02\0\0\0\0\0\0\x04two\n";
    assert_eq!(run(&["plain"], stream), "one\ntwo\n");
    let outcome = piped(&["plain"], &stream[..22]);
    outcome.assert_says(1, &["line 2", "cut short"]);
    assert_eq!(outcome.stdout, "one\ntw");
}

#[test]
fn the_advice_for_a_zip_gives_each_job_of_github_once() {
    // The log of a job is at the top of the archive, and those of its steps are in a folder.
    piped(&["html"], b"PK\x03\x04\x14\0\x08\0\x08\0").assert_says(1, &["unzip -p FILE -x '*/*'"]);
}

#[test]
fn a_code_page_of_the_windows_console_can_be_named() {
    assert_eq!(run(&["plain", "--encoding", "cp437"], b"\xc3\xc4 caf\x82\n"), "├─ café\n");
}

#[test]
fn jumps_of_the_cursor_do_not_make_a_huge_page() {
    let frames = "[0,\"o\",\"\\u001b[2J\\u001b[200;1Hx\"]\n".repeat(1000);
    let folder = Folder::with(&[(
        "a.cast",
        format!("{{\"version\":2,\"width\":80,\"height\":200}}\n{frames}").as_bytes(),
    )]);
    let text = folder.run(&["plain", "a.cast"]).quiet();
    assert_eq!(text.matches('x').count(), 1000);
    assert!(text.lines().count() < 14_000);
}
