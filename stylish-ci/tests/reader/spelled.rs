//! Escapes that a tool has spelled out.

use stylish_ci::Format;

use crate::samples::{ALL, CAST_1, CAST_2, DOCKER, FRAMED, SPELLED};
use crate::support::{KEEP, TIDY, styled, text, timed};

const RED: &str = r"\e[31mred\e[0m";

#[test]
fn a_style_that_is_opened_and_closed_is_evidence() {
    for log in ["^[[31mred^[[0m", "#033[31mred#033[0m", "^[[31mred^[[m", "^[[0;31mred^[[39m"] {
        assert_eq!(styled(log, KEEP), RED);
        assert_eq!(text(log, KEEP.unescape(false)), log);
        assert_eq!(text(log, KEEP.format(Format::Raw)), log);
    }
    assert!(text("#!/bin/bash -eo pipefail\n^[[31mred^[[0m", KEEP).ends_with("\nred"));
    assert_eq!(text("it's ^[[1mhere^[[0m, isn't it\n", KEEP), "it's here, isn't it\n");
}

#[test]
fn reading_starts_at_the_line_with_evidence_however_late() {
    let start = "^[[1mopen\n".repeat(40_000);
    let log = format!("{start}^[[31mred^[[0m\n^[[1mopen #033[0m\n");
    assert!(text(log, KEEP) == format!("{start}red\nopen #033[0m\n"));
}

#[test]
fn a_log_with_a_real_escape_has_not_been_spelled_out() {
    assert_eq!(text("\x1b[0m\n^[[31mred^[[0m\n", KEEP), "\n^[[31mred^[[0m\n");
    assert_eq!(text("^[[31mred^[[0m\x1b[0m\n", KEEP), "^[[31mred^[[0m\n");
    assert_eq!(text("^[[31mred^[[0m\n\x1b[0m^[[1mb\n", KEEP), "red\nb\n");
}

#[test]
fn scripts_patterns_and_expected_strings_stay() {
    let files = [
        r"printf \033[31mred\033[0m \x1b[31mred\x1b[0m \e[1mx\e[0m ␛[1mx␛[0m ?[1mx?[0m",
        "echo \"^[[31mred^[[0m\"",
        "RED='^[[31m'; PLAIN='^[[0m'",
        "assert_eq!(shown, \"#033[31mred#033[0m\");",
        "It prints `^[[31mred^[[0m`.",
        "sed s/^[[0-9;]*m//g; grep ^[[:alpha:]]",
        "RED=^[[31m PLAIN=^[[0m",
        "#!/bin/sh\ncat <<END\n^[[31mred^[[0m\nEND",
        "^[[A^[[A^[[B",
        "^[[0m^[[0m",
        "^[[31mred\n^[[0m",
    ];
    for file in files {
        assert_eq!(text(file, TIDY), file);
    }
}

#[test]
fn every_spelling_is_read_on_request() {
    let spellings = [
        r"\x1b", r"\x1B", r"\033", r"\u001b", r"\\u001b", r"\u{1b}", r"\e", "␛", "\u{fffd}", "?",
        "^[",
    ];
    for escape in spellings {
        let log = format!("\"{escape}[31mred{escape}(B{escape}[0m");
        assert_eq!(styled(&log, KEEP.unescape(true)), format!("\"{RED}"), "{escape}");
    }
    let real = "\x1b]8;;https://example.com/?a\x1b\\\x1b[1mhere\x1b]8;;\x07\n";
    let links = [
        r"\e]8;;https://example.com/?a\e\\\e[1mhere\e]8;;\a",
        r"\e]8;;https://example.com/?a\e\\e[1mhere\e]8;;\e\",
        r"?]8;;https://example.com/?a?\?[1mhere?]8;;?\",
    ];
    for log in links {
        assert_eq!(styled(&format!("{log}\n"), KEEP.unescape(true)), styled(real, KEEP), "{log}");
    }
}

#[test]
fn what_only_looks_like_a_control_is_always_text() {
    let line =
        r"grep '^[[:alpha:]]' ^[[A-Z]] ^[7-9] ^[]x] a?[s] ok?[Y/n] C:\run\etc #0153 ^Mary ^[]0;cut";
    assert_eq!(text(line, KEEP.unescape(true)), line);
    assert_eq!(text(format!("^[[1ma^[[0m\n{line}"), KEEP), format!("a\n{line}"));
}

#[test]
fn a_spelled_log_reads_as_the_real_one() {
    for (format, log) in ALL {
        if log != FRAMED && log != SPELLED && log.contains('\x1b') {
            for (escape, bell) in [("^[", "^G"), ("#033", "#007"), (r"\x1b", r"\x07")] {
                let spelled = log.replace('\x1b', escape).replace('\x07', bell);
                let options = TIDY.format(format).unescape(true);
                assert_eq!(timed([spelled.as_bytes()], options), timed([log.as_bytes()], options));
            }
        }
    }
}

#[test]
fn the_log_of_gh_is_coloured_and_keeps_its_patterns() {
    let expected = r"Run grep '^[[:alpha:]]' words
\e[36;1mgrep '^[[:alpha:]]' words\e[0m
\e[31mleft open\e[0m
Run make
\e]8;;https://example.com\e\done\e]8;;\e\
";
    assert_eq!(styled(SPELLED, TIDY), expected);
}

#[test]
fn the_escapes_of_json_are_read_once() {
    for log in [DOCKER, CAST_1, CAST_2] {
        let expected = styled(log, KEEP);
        assert_eq!(styled(log, KEEP.unescape(true)), expected);
        assert_eq!(styled(&log.replace(r"\u001b", r"\\u001b"), KEEP.unescape(true)), expected);
    }
}
