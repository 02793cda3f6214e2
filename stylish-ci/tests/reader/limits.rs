//! Lines that are too long to hold, and sections without end.

use std::io::{self, Write};

use stylish_ci::{Options, Reader};

use crate::support::{ANNOTATE, KEEP, TIDY, outline, text};

/// How each format starts and ends a line around the given text.
const WRAPPERS: [(&str, &str); 9] = [
    ("{\"version\":1,\"width\":80,\"height\":24,\"stdout\":[[0,\"", "\\n\"]]}"),
    ("{\"version\":2,\"width\":80,\"height\":24}\n[0,\"o\",\"", "\\n\"]\n"),
    ("{\"log\":\"", "\\n\",\"stream\":\"stdout\",\"time\":\"2026-01-01T00:00:00Z\"}\n"),
    ("2026-01-01T00:00:00Z stdout F ", "\n"),
    ("2026-01-01T00:00:00.0000000Z ##[error]", "\n"),
    ("2026-01-01T00:00:00.000000Z 00O ", "\n"),
    ("web-1  | ", "\n"),
    ("^[[1ma^[[0m\n", "\n"),
    ("::add-mask::text!\n", "\n"),
];

fn peak_memory(start: &str, unit: &str, end: &str, options: Options) -> u64 {
    let chunk = unit.repeat((64 << 10) / unit.len());
    let info = allocation_counter::measure(|| {
        let mut reader = Reader::new(stylish::io::plain(io::sink()), options);
        reader.write_all(start.as_bytes()).unwrap();
        (0..48).for_each(|_| reader.write_all(chunk.as_bytes()).unwrap());
        reader.write_all(end.as_bytes()).unwrap();
        assert_eq!(reader.finish().unwrap().1, []);
    });
    info.bytes_max
}

#[test]
fn a_line_of_three_megabytes_is_not_held() {
    for (start, end) in WRAPPERS {
        let peak = peak_memory(start, "text ", end, ANNOTATE.replay(false));
        assert!(peak < 5 << 19, "{peak} bytes for {start}");
    }
    let (start, end) = WRAPPERS[0];
    let frame = format!("{}\\n\"],[0,\"", "a".repeat(500));
    assert!(peak_memory(start, &frame, end, KEEP) < 5 << 19);
}

#[test]
fn the_frames_of_one_long_line_are_not_copied_over_and_over() {
    let (start, end) = WRAPPERS[0];
    let cast = format!("{start}{}{end}", "a\"],[0,\"".repeat(20_000));
    let info =
        allocation_counter::measure(|| assert_eq!(text(&cast, KEEP.replay(false)).len(), 20_001));
    assert!(info.bytes_total < 100 * cast.len() as u64, "{info:?}");
}

#[test]
fn a_long_line_may_be_cut_inside_an_escape() {
    for (start, end) in [WRAPPERS[0], WRAPPERS[2]] {
        let padding = "a".repeat((256 << 10) - start.len() - 8);
        let text = text(format!("{start}{padding}\\ud83d\\ude00{end}"), TIDY.replay(false));
        assert_eq!(text.strip_prefix(&padding), Some("😀\n"));
    }
}

#[test]
fn sections_nest_64_deep_and_all_end() {
    let outline = outline(&"##teamcity[blockOpened name='a']\n".repeat(1000));
    assert_eq!(outline.matches("<closed>").count(), 64);
    assert_eq!(outline.matches("</>").count(), 64);
    assert_eq!(outline.matches("a\n").count(), 1000);
}

#[test]
fn a_last_line_without_a_line_feed_is_inside_its_section() {
    assert_eq!(outline("##[group]a\n##[error]b"), "<closed>a\n(Error)b\n</>");
}
