//! A known height, regions, modes and tab stops. xterm.js shows the same on each screen.

use std::io::Write;

use crate::recording::{check, check_both, new_replay, numbered_lines, replay, text_on};

const ALTERNATE: &str = "\x1b[?1049h";

#[test]
fn modes_and_resets() {
    check_both(&[("\x1b(0\x1b[1m\x1b[!pqqq", "qqq")]);
    check(
        replay,
        &[
            ("abc\r\x1b[20;4hX", "Xabc"),
            ("abc\r\x1b[4h\x1b[!pX", "Xbc"),
            ("a\nb\nc\nd\n\x1b[2;3r\x1b[?6hX\x1b[9;2HY", "a\nX\ncY\nd\n"),
            ("a\nb\nc\x1b[2;3r\x1b[?6h\x1b7\x1b[?6l\x1b8\x1b[2dX", "a\nb\nX"),
            ("one\x1b[?6l two", "one two"),
        ],
    );
}

#[test]
fn repeat_takes_the_character_just_printed() {
    check_both(&[
        ("e\u{301}\x1b[2b", "e\u{301}e\u{301}e\u{301}"),
        ("a名\x1b[b", "a名名"),
        ("a\n\x1b[5bb", "a\nb"),
    ]);
}

#[test]
fn tab_stops() {
    check(
        replay,
        &[
            ("\x1b[3g\x1b[3C\x1bH\x1b[2C\x1bH\ra\tb\tc", "a  b c"),
            ("\x1b[3C\x1bH\ra\tb\tc", "a  b\tc"),
            ("\x1b[8C\x1b[g\ra\tb", "a               b"),
            ("\x1b[3C\x1bH\rabcdef\x1b[ZX\r\x1b[2IY", "abcXef  Y"),
            ("\x1b[3g\x1bca\tb", "a\tb"),
        ],
    );
    assert_eq!(text_on(10, 5, "\x1b[3ga\tb"), "a        b");
}

#[test]
fn a_known_height_tells_which_row_is_meant() {
    let lines = numbered_lines(30);
    let changed = |line: &str| lines.replace(&format!("line {line}\n"), &format!("Xine {line}\n"));
    assert_eq!(text_on(80, 24, format!("{ALTERNATE}{lines}\x1b[HX")), changed("7"));
    assert_eq!(text_on(80, 24, format!("{lines}\x1b[3;1HX")), changed("9"));
    assert_eq!(text_on(80, 24, format!("{lines}\x1b[99AX")), changed("7"));
    assert_eq!(text_on(80, 3, "a\x1b[9Bb\x1b[9;3Hc"), "a\n\n bc");
    assert_eq!(text_on(80, 2, "a\n\x1b7b\nc\x1b8X"), "a\nb\nX");
    let long = numbered_lines(1000);
    let text = text_on(80, 24, format!("{ALTERNATE}{long}\x1b[HX"));
    assert!(text == long.replace("line 977", "Xine 977"));
}

#[test]
fn going_home_on_the_main_screen_still_spares_finished_lines() {
    let lines = numbered_lines(30);
    for home in ["\x1b[H", "\x1b[999A\x1b[J", "\x1b[H\x1b[2J"] {
        assert_eq!(text_on(80, 24, format!("{lines}{home}X")), format!("{lines}X"));
    }
}

#[test]
fn a_pager_that_scrolls_back_shows_no_line_twice() {
    let forward = format!("{ALTERNATE}1\n2\n3\n:\r\x1b[K4\n:\r\x1b[K5\n:");
    let back = "\r\x1b[K\x1b[H\x1bM2\n\x1b[4;1H\r\x1b[K:";
    assert_eq!(text_on(80, 4, format!("{forward}{back}")), "1\n2\n3\n4\n:");
}

#[test]
fn a_region_on_the_alternate_screen() {
    let frame = format!("{ALTERNATE}head\na\nb\nc\nfoot\x1b[2;4r");
    for (scroll, shown) in [
        ("\x1b[4;1H\nd", "head\nb\nc\nd\nfoot"),
        ("\x1b[2;1H\x1bMz", "head\nz\na\nb\nfoot"),
        ("\x1b[2S", "head\nc\n\n\nfoot"),
        ("\x1b[3;1H\x1b[1J", "\n\n\nc\nfoot"),
    ] {
        let log = format!("{frame}{scroll}");
        assert_eq!((replay(&log).text(), text_on(80, 5, &log)), (shown.into(), shown.into()));
    }
    // As under tmux, where all that the user's programs print scrolls out of a region.
    let log = format!("{ALTERNATE}\x1b[3;1Hstatus\x1b[1;2ra\nb\nc\nd");
    assert_eq!(text_on(80, 3, log), "a\nb\nc\nd\nstatus");
}

#[test]
fn the_size_can_change_in_mid_stream() {
    let mut replay = new_replay(Some(4)).rows(9);
    replay.write_all(b"abcdef\rX\n").unwrap();
    replay.resize(Some(80), None);
    replay.write_all(b"abcdef\rX\nlast").unwrap();
    replay.resize(None, Some(0));
    replay.write_all(b"\x1b[9AY").unwrap();
    assert_eq!(replay.finish().unwrap().text(), "abcdXf\nXbcdYf\nlast");
}
