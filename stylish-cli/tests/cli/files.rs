//! Files as people save them, and files that must not be harmed.

use std::fs::{self, File};

use crate::command::{Folder, Outcome, piped};

const GZIP: &[u8] = b"\x1f\x8b\x08\0\0\0\0\0\0\x03";

#[test]
fn marks_and_line_ends_make_no_difference() {
    let clean = "\x1b[1mcafé\x1b[0m 😀\nnext\n";
    let (marked, crlf) = (format!("\u{feff}{clean}"), clean.replace('\n', "\r\n"));
    let mut variants = vec![marked.clone().into_bytes(), crlf.clone().into_bytes()];
    for text in [marked, crlf] {
        variants.push(text.encode_utf16().flat_map(u16::to_le_bytes).collect());
        variants.push(text.encode_utf16().flat_map(u16::to_be_bytes).collect());
    }
    for variant in variants {
        assert_eq!(piped(&["ansi"], &variant).quiet(), clean, "{variant:x?}");
    }
    assert_eq!(piped(&["plain"], b"").quiet(), "");
}

#[test]
fn a_legacy_code_page_needs_its_name() {
    let log = b"caf\xe9\n\x80 5\n";
    assert_eq!(piped(&["plain", "--encoding", "cp1252"], log).quiet(), "café\n€ 5\n");
    let unnamed = piped(&["plain"], log);
    assert_eq!(unnamed.stdout, "caf\u{fffd}\n\u{fffd} 5\n");
    unnamed.assert_says(0, &["warning", "--encoding"]);
}

#[test]
fn lines_that_end_in_cr_get_a_warning() {
    piped(&["plain"], b"one\rtwo\r").assert_says(0, &["warning", "--no-replay"]);
    assert_eq!(piped(&["plain", "--no-replay"], b"one\rtwo\r").quiet(), "one\ntwo\n");
}

#[test]
fn what_is_not_a_log_is_named() {
    let folder = Folder::with(&[("old.gz", GZIP), ("wide", b"\xff\xfe\0\0a\0\0\0")]);
    fs::create_dir(folder.path("logs")).unwrap();
    let cases = [("old.gz", "gzip"), ("wide", "UTF-32"), ("logs", "directory"), ("gone", "error")];
    for (name, problem) in cases {
        let outcome = folder.run(&["html", name]);
        outcome.assert_says(1, &[name, problem]);
        assert_eq!(outcome.stdout, "");
    }
    folder.run(&["plain", "-o", "no/such"]).assert_says(1, &["no/such"]);
}

#[test]
fn an_input_is_never_the_output() {
    let folder = Folder::with(&[("log", b"\x1b[1mkept\n")]);
    fs::hard_link(folder.path("log"), folder.path("alias")).unwrap();
    let open = || File::options().read(true).append(true).open(folder.path("log")).unwrap();
    let outcomes = [
        folder.run(&["plain", "log", "-o", "./log"]),
        folder.run(&["plain", "log", "-o", "alias"]),
        Outcome::of(folder.command(&["plain", "-o", "log"]).stdin(open()).spawn().unwrap()),
        Outcome::of(folder.command(&["plain", "log"]).stdout(open()).spawn().unwrap()),
    ];
    outcomes.iter().for_each(|outcome| outcome.assert_says(1, &["also an input"]));
    assert_eq!(folder.read("log"), "\x1b[1mkept\n");
}

#[test]
fn a_failed_run_leaves_the_old_output_and_no_draft() {
    let long = "line\n".repeat(50_000);
    let folder = Folder::with(&[("good", long.as_bytes()), ("bad", GZIP), ("out", b"old")]);
    folder.run(&["plain", "good", "bad", "-o", "out"]).assert_says(1, &["bad"]);
    assert_eq!((&*folder.read("out"), folder.file_count()), ("old", 3));
}

#[cfg(unix)]
#[test]
fn a_replaced_output_keeps_its_links_and_permissions() {
    use std::os::unix::fs::{PermissionsExt, symlink};

    let folder = Folder::with(&[("log", b"new\n"), ("out", b"old")]);
    fs::set_permissions(folder.path("out"), fs::Permissions::from_mode(0o640)).unwrap();
    symlink("out", folder.path("link")).unwrap();
    folder.run(&["plain", "log", "-o", "link"]).quiet();
    assert_eq!(folder.read("out"), "new\n");
    assert_eq!(fs::metadata(folder.path("out")).unwrap().permissions().mode() & 0o777, 0o640);
}

#[cfg(target_os = "linux")]
#[test]
fn a_full_disk_is_an_error() {
    piped(&["plain", "-o", "/dev/full"], b"text\n").assert_says(1, &["/dev/full"]);
}
