//! `script` and asciicasts.

use crate::samples::{CAST_1, CAST_2, CAST_3, SCRIPT};
use crate::support::{KEEP, TIDY, outline, text, times};

/// Shows `ok` on a terminal 4 columns wide, where the `e` has wrapped, and more on any other.
const EDIT: &str = r"abcde\r\u001b[K\u001b[A\u001b[Kok";

#[test]
fn script_is_replayed_at_the_size_in_its_header() {
    assert_eq!(text(SCRIPT, TIDY), "$ echo one\none\n\n");
    let lines: Vec<&str> = SCRIPT.lines().collect();
    assert_eq!(text(SCRIPT, KEEP), format!("{}\n$ echo one\none\n\n{}\n", lines[0], lines[4]));
    assert!(outline(SCRIPT).contains("(Error)Script done"));
}

#[test]
fn script_may_be_translated_appended_to_or_given_several_lines() {
    let german = SCRIPT
        .replace("Script started on", "Skript gestartet auf")
        .replace("Script done on", "Skript beendet auf");
    assert_eq!(text(german, TIDY), "$ echo one\none\n\n");
    let wide = SCRIPT.replace("\"10\"", "\"80\"").replace("\x1b[A\x1b[5C", "\x1b[5D");
    assert_eq!(text(wide + SCRIPT, TIDY), "$ echo one\none\n\n".repeat(2));
    let several = SCRIPT.replace("\"sh\"", "\"cd x\nsh\"");
    assert!(text(several, KEEP).contains("LINES=\"24\"]\n$ echo one\none\n"));
}

#[test]
fn every_version_of_asciicast_gives_its_output() {
    for cast in [CAST_1, CAST_2, CAST_3] {
        assert_eq!(text(cast, KEEP), "$ done\n\"é\" 😀\n");
        assert_eq!(text(cast.replace('\n', "\r\n"), KEEP), "$ done\n\"é\" 😀\n");
        assert_eq!(times(cast), "+1.5 $ done\n+2 \"é\" 😀\n");
    }
    assert_eq!(text(CAST_1.replace('\n', ""), KEEP), "$ done\n\"é\" 😀\n");
    assert_eq!(text([CAST_2, CAST_3].concat(), KEEP), "$ done\n\"é\" 😀\n".repeat(2));
    let sorted = r#"{"duration":1,"height":2,"stdout":[[1,"hi"]],"version":1,"width":9}"#;
    assert_eq!(text(sorted, KEEP), "hi");
    assert_eq!(text(CAST_2.lines().next().unwrap(), KEEP), "");
}

#[test]
fn a_cast_gives_the_size_unless_the_options_do() {
    let cast = |size: &str, event: &str| {
        format!("{{\"version\":2,{size}}}\n{event}\n[1,\"o\",\"top\\r\\n{EDIT}\"]\n")
            .replace("\n\n", "\n")
    };
    let (narrow, wide) = ("\"width\":4,\"height\":9", "\"width\":80,\"height\":9");
    assert_eq!(text(cast(narrow, ""), KEEP).trim_end(), "top\nok");
    assert_eq!(text(cast(wide, "[0,\"r\",\"4x9\"]"), KEEP).trim_end(), "top\nok");
    assert_eq!(text(cast(wide, "[0,\"r\",\"70x9\"]"), KEEP.columns(4)).trim_end(), "top\nok");
    assert_eq!(text(cast(wide, ""), KEEP).trim_end(), "ok");
}

#[test]
fn any_size_or_time_is_clamped() {
    for size in ["0", "-1", "1", "99999999999999999999", "1e300", "null"] {
        let cast = format!(
            "{{\"version\":2,\"width\":{size},\"height\":{size}}}\n[1e300,\"o\",\"hi\"]\n[-5,\"r\",\"{size}x{size}\"]"
        );
        assert_eq!(text(cast, TIDY), "hi", "{size}");
    }
    let script = SCRIPT.replace("\"24\"", "\"99999999999999999999\"");
    assert_eq!(text(script, TIDY), "$ echo one\none\n\n");
}
