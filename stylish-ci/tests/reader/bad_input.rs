//! Damaged and cut files, and writers that fail.

use std::io::{ErrorKind, Write};

use stylish_ci::{Format, Reader};

use crate::samples::{CAST_1, CAST_2, CRI, DOCKER};
use crate::support::{KEEP, TIDY, read};

#[track_caller]
fn assert_reads(log: &str, text: &str, warning: &str) {
    let (actual, warnings) = read(log, TIDY);
    assert_eq!(actual, text);
    assert!(warnings.len() == 1 && warnings[0].starts_with(warning), "{warnings:?}");
}

fn cut_before<'a>(log: &'a str, text: &str) -> &'a str {
    &log[..log.find(text).unwrap()]
}

#[test]
fn a_cut_record_gives_its_text_so_far() {
    assert_reads(cut_before(CAST_2, "de00"), "$ done\n\"é\" ", "line 7: the JSON is cut short");
    assert_reads(cut_before(CAST_1, "de00"), "$ done\n\"é\" ", "line 12: the JSON is cut short");
    assert_reads(
        cut_before(CAST_1, "after"),
        "$ done\n\"é\" 😀\n",
        "line 14: the JSON is cut short",
    );
    assert_reads(cut_before(DOCKER, "lf, "), "ready\none ha", "line 2: the JSON is cut short");
    assert_reads(cut_before(DOCKER, "01Z"), "ready\none half, ", "line 2: the JSON is cut short");
}

#[test]
fn a_cast_that_is_cut_in_any_event_is_reported() {
    let cast = CAST_1.trim_end();
    for len in cast.find('[').unwrap() + 1..cast.len() {
        let (_, warnings) = read(&cast.as_bytes()[..len], KEEP);
        assert!(warnings.iter().any(|warning| warning.contains("cut short")), "{len}");
    }
}

#[test]
fn reading_goes_on_after_damage() {
    let whole = "$ done\n\"é\" 😀\n";
    for damage in ["garbage", "[1.0, \"o\", 5]", "[1.0, \"i\", \"cut", "[x, \"o\", \"a\"]", "[1.0"]
    {
        assert_reads(
            &CAST_2.replace("[1.0, \"i\", \"secret\"]", damage),
            whole,
            "line 3: this is no valid",
        );
    }
    assert_reads(&CAST_1.replace("0.5,\n", "zero,\n"), whole, "line 9: this is no valid");
    let log = DOCKER.replacen('\n', "\nstray\n", 1);
    assert_reads(
        &log,
        "ready\nstray\nbetween\none half, and the other\n",
        "line 2: this is no valid",
    );
    let log = DOCKER.replacen('\n', "\n{\"log\":\"cu\n", 1);
    assert_reads(&log, "ready\ncu\nbetween\none half, and the other\n", "line 2: this is no valid");
    let log = CRI.replacen('\n', "\nstray\n", 1);
    assert_reads(
        &log,
        "ready\nstray\nbetween\none half, and the other\n\n",
        "line 2: this is no CRI",
    );
}

#[test]
fn a_lone_surrogate_spoils_only_itself() {
    let (text, _) = read(CAST_2.replace("\\ude00", "!"), KEEP);
    assert!(text.starts_with("$ done\n\"é\" \u{fffd}") && text.ends_with("\u{fffd}!\n"), "{text}");
}

#[test]
fn a_file_that_is_not_of_the_named_format_loses_nothing() {
    for &format in Format::ALL {
        let (text, warnings) = read("one\ntwo\n", TIDY.format(format));
        assert_eq!(text, "one\ntwo\n");
        let has_records = matches!(format, Format::Asciicast | Format::Docker | Format::Cri);
        assert_eq!(!warnings.is_empty(), has_records, "{format}");
    }
}

#[test]
fn much_damage_is_counted() {
    let (_, warnings) = read("x\n".repeat(100), KEEP.format(Format::Docker));
    assert_eq!((warnings.len(), &*warnings[20]), (21, "80 more places are damaged"));
}

#[test]
fn a_warning_of_the_replay_names_the_line_of_the_file() {
    let log = "##[group]a\n##[endgroup]\nb \x1b]0;never ended\nc\n";
    assert!(read(log, TIDY).1[0].starts_with("line 3:"));
    let cast = CAST_2.replace("\\\"é", "\\u001b]0;");
    assert!(read(cast, KEEP).1[0].starts_with("line 7:"));
}

#[test]
fn the_error_of_the_writer_is_returned_and_stays() {
    let mut full = [0; 10];
    let mut reader = Reader::new(stylish::io::plain(&mut full[..]), TIDY);
    let error = (0..100_000).find_map(|_| reader.write_all(b"##[warning]line\n").err());
    assert_eq!(error.unwrap().kind(), ErrorKind::WriteZero);
    assert_eq!(reader.finish().unwrap_err().kind(), ErrorKind::WriteZero);
}

#[test]
fn a_cast_that_has_lost_its_start_is_read() {
    let warning = "line 1: the asciicast has lost its header";
    let from = |text| &CAST_2[CAST_2.find(text).unwrap()..];
    assert_reads(from("[0.5"), "$ done\n\"é\" 😀\n", warning);
    assert_reads(from("5%"), "5%\"]\n$ done\n\"é\" 😀\n", warning);
}
