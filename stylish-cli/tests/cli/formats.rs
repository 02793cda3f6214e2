//! Logs as CI systems, containers and recorders save them.

use std::io::Write;

use flate2::Compression;
use flate2::write::GzEncoder;

use crate::command::{Folder, Outcome, html_text, piped, read_through};

const GITHUB: &str = "\u{feff}\
2026-01-01T00:00:00.0000000Z ##[group]Run make
2026-01-01T00:00:01.0000000Z make all
2026-01-01T00:00:01.0000000Z ##[endgroup]
\u{feff}2026-01-01T00:00:02.0000000Z ##[error]it broke
";
const DOCKER: &str = r#"{"log":"one ","stream":"stdout","time":"2026-01-01T00:00:00Z"}
{"log":"two\n","stream":"stdout","time":"2026-01-01T00:00:01Z"}
"#;

/// A format's name, a log in it, and its text with `--tidy`.
const LOGS: [(&str, &str, &str); 13] = [
    ("github", GITHUB, "Run make\nmake all\nit broke\n"),
    (
        "azure",
        "2026-01-01T00:00:00.0000000Z ##[section]Starting: Build\n\
         2026-01-01T00:00:01.0000000Z ##[warning]slow\n",
        "Starting: Build\nslow\n",
    ),
    (
        "gitlab",
        "2026-01-01T00:00:00.000000Z 00O section_start:1:build\r\x1b[0K\n\
         2026-01-01T00:00:00.000000Z 00O+Build\n\
         2026-01-01T00:00:01.000000Z 01O get 5%\r\n\
         2026-01-01T00:00:02.000000Z 01O+get 100%\n",
        "Build\nget 100%\n",
    ),
    ("buildkite", "\x1b_bk;t=1\x07--- Build\n\x1b_bk;t=2\x07error: boom\n", "Build\nerror: boom\n"),
    ("jenkins", "[2026-01-01T00:00:00.000Z] by \x1b[8mha:////QUJD\x1b[0madmin\n", "by admin\n"),
    (
        "travis",
        "travis_fold:start:install\r\x1b[0K$ make\ndone\ntravis_fold:end:install\r\x1b[0Knext\n",
        "$ make\ndone\nnext\n",
    ),
    (
        "teamcity",
        "##teamcity[blockOpened name='Build']\nwork\n##teamcity[blockClosed name='Build']\n",
        "Build\nwork\n",
    ),
    (
        "script",
        "Script started on 2026-01-01 00:00:00+00:00 [TERM=\"xterm\" TTY=\"/dev/pts/0\" \
         COLUMNS=\"20\" LINES=\"5\"]\n01234567890123456789abc\rX\r\n",
        "01234567890123456789Xbc\n",
    ),
    ("asciicast", r#"{"version":1,"width":80,"height":24,"stdout":[[0.1,"hi\r\n"]]}"#, "hi\n"),
    (
        "asciicast",
        "{\"version\":2,\"width\":80,\"height\":24}\n[0.1,\"i\",\"x\"]\n[0.2,\"o\",\"hi\\r\\n\"]\n",
        "hi\n",
    ),
    (
        "asciicast",
        "{\"version\":3,\"term\":{\"cols\":80,\"rows\":24}}\n# note\n[0.1,\"o\",\"hi\\r\\n\"]\n",
        "hi\n",
    ),
    ("docker", DOCKER, "one two\n"),
    (
        "cri",
        "2026-01-01T00:00:00.1Z stdout P one \n2026-01-01T00:00:00.2Z stdout F two\n",
        "one two\n",
    ),
];

fn gzip(text: &str) -> Vec<u8> {
    let mut encoder = GzEncoder::new(Vec::new(), Compression::default());
    encoder.write_all(text.as_bytes()).unwrap();
    encoder.finish().unwrap()
}

fn plain(log: &str) -> String {
    piped(&["plain"], log.as_bytes()).quiet()
}

#[test]
fn every_format_is_detected_can_be_named_and_may_be_gzipped() {
    for (name, log, text) in LOGS {
        assert_eq!(piped(&["plain", "--tidy"], log.as_bytes()).quiet(), text, "{name}");
        let named = piped(&["plain", "--tidy", "--format", name], &gzip(log));
        assert_eq!(named.quiet(), text, "{name}");
    }
}

#[test]
fn stamps_and_markers_stay_unless_tidied() {
    let text = GITHUB.replace('\u{feff}', "");
    assert_eq!(plain(GITHUB), text);
    assert_eq!(piped(&["ansi"], GITHUB.as_bytes()).quiet(), text);
    assert_eq!(piped(&["html", "--fragment"], GITHUB.as_bytes()).quiet(), text);
}

#[test]
fn a_page_has_sections_and_the_line_numbers_of_plain() {
    let page = piped(&["html"], GITHUB.as_bytes()).quiet();
    assert!(page.contains("<details") && !page.contains("##["), "{page}");
    assert!(page.contains(r##"href="#L4""##), "{page}");
    assert!(plain(GITHUB).lines().nth(3).unwrap().ends_with("it broke"));
}

#[test]
fn a_stamp_is_no_part_of_its_row() {
    let stamp = "[2026-01-01T00:00:00.000Z] ";
    assert_eq!(plain(&format!("{stamp}get 5%\rget 100%\n")), format!("{stamp}get 100%\n"));
    let redrawn = format!("{stamp}5%\n{stamp}\x1b[1A\x1b[2K100%\n");
    assert_eq!(plain(&redrawn), format!("{stamp}100%\n"));
}

#[test]
fn ordinary_files_are_left_alone() {
    let diff = "--- a/x\n+++ b/x\n@@ -1 +1 @@\n-a\n+b\n";
    let json = "{\"log\":\"started\",\"level\":\"info\"}\n{\"version\":2}\n";
    for text in [diff, json] {
        assert_eq!(piped(&["plain", "--tidy"], text.as_bytes()).quiet(), text);
    }
    assert_eq!(piped(&["plain", "--format", "raw"], DOCKER.as_bytes()).quiet(), DOCKER);
}

#[test]
fn each_file_has_its_own_format() {
    let folder = Folder::with(&[("a", &gzip(DOCKER)), ("b", GITHUB.as_bytes())]);
    let text = folder.run(&["plain", "--tidy", "a", "b"]).quiet();
    assert_eq!(text, "one two\nRun make\nmake all\nit broke\n");
}

#[test]
fn damage_fails_but_keeps_all_that_can_be_read() {
    let packed = gzip("first\nsecond\n");
    let folder = Folder::with(&[
        ("cut.gz", &packed[..packed.len() - 4]),
        ("cut.json", format!("{DOCKER}{{\"lo").as_bytes()),
        ("whole", b"last\n"),
    ]);
    folder.run(&["html", "cut.gz", "-o", "out"]).assert_says(1, &["cut.gz", "line", "gzip"]);
    assert!(html_text(&folder.read("out")).contains("second"));

    let outcome = folder.run(&["plain", "cut.json", "whole"]);
    outcome.assert_says(1, &["cut.json", "line 3"]);
    assert!(outcome.stdout.starts_with("one two\n") && outcome.stdout.ends_with("last\n"));
}

#[test]
fn other_archives_are_refused_with_the_command_that_unpacks_them() {
    let cases: [(&[u8], &str); 4] = [
        (b"BZh11AY&SY\0\0", "bzip2 -dc"),
        (b"PK\x03\x04\x14\0\0\0\x08\0", "unzip"),
        (b"\xfd7zXZ\0\0\x04\xe6\xd6", "xz -dc"),
        (b"\x28\xb5\x2f\xfd\x04\x58\x11\0\0", "zstd -dc"),
    ];
    for (start, command) in cases {
        let outcome = piped(&["html"], start);
        outcome.assert_says(1, &["standard input", command]);
        assert_eq!(outcome.stdout, "");
    }
}

#[test]
fn detection_does_not_hold_up_a_live_log() {
    for (log, text) in [(GITHUB, "it broke\n"), (DOCKER, "one two\n"), ("{\"a\":1}\n", "1}\n")] {
        let folder = Folder::with(&[]);
        let mut child = folder.spawn(&["plain"]);
        child.stdin.as_ref().unwrap().write_all(log.as_bytes()).unwrap();
        read_through(child.stdout.as_mut().unwrap(), text);
        Outcome::of(child).quiet();
    }
}
