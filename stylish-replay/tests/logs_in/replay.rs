//! Cursor moves and erases, and where the replay keeps more than a terminal does.

use crate::recording::{check, numbered_lines, replay, replay_at};

#[test]
fn carriage_return_and_erase() {
    check(
        replay,
        &[
            ("loading\rok", "okading"),
            ("loading\r\x1b[Kok", "ok"),
            ("text\r\r\n", "text\n"),
            ("a\x1b[01;31m\x1b[Kb\x1b[m\x1b[Kc", "a{fg=red,bold|b}c"),
            ("\x1b[31mloading\x1b[m\r\x1b[Cx", "{fg=red|l}x{fg=red|ading}"),
            ("abcd\x1b[2D\x1b[44m\x1b[1K", "{bg=blue|   }d"),
            ("abc\x1b[2Kd", "   d"),
            ("abc\r\x1b[4hX\x1b[4lY", "XYbc"),
        ],
    );
}

#[test]
fn moves_between_lines() {
    check(
        replay,
        &[
            ("a 0%\nb 0%\n\x1b[2A\x1b[2Ka done\n\x1b[2Kb done\n", "a done\nb done\n"),
            ("a\nb\n\x1b[2Fx", "x\nb\n"),
            ("a\nb\nc\n\x1b[2A\x1b[Jd\n", "a\nd\n"),
            ("a\x1b[2Eb\x1bMc\x1bDd", "a\n c\nb d"),
            ("a \x1b7\x1b[1m0%\nb\x1b8ok", "a ok\n{bold|b}"),
            ("a \x1b[s0%\x1b[uok", "a ok"),
            ("a\nb\nc\x1b[2;3Hx", "a\nb x\nc"),
        ],
    );
}

#[test]
fn far_right_means_the_edge() {
    assert_eq!(replay("start\x1b[999C\x1b[3D[ok]").text(), format!("{:76}[ok]", "start"));
    assert_eq!(replay_at(Some(12), "start\x1b[999C\x1b[3D[ok]").text(), "start   [ok]");
}

#[test]
fn overstrike() {
    check(
        replay,
        &[
            ("N\x08NA\x08A\x08A _\x08xy\x08_", "{bold|NA} {underline|xy}"),
            ("_\x08N\x08N", "{bold,underline|N}"),
            ("名\x08名前\x08\x08前_\x08字", "{bold|名前}{underline|字}"),
            ("|\x08/\x08-\x08 \x08 ", " "),
            ("11%\x08\x08\x0812%", "12%"),
        ],
    );
}

#[test]
fn tabs_wide_and_combining_characters() {
    check(
        replay,
        &[
            ("a\tb\rX", "X\tb"),
            ("a\tb\r\tc", "a\tc"),
            ("a\tb\rXYZ", "XYZ     b"),
            ("名前です\rab", "ab前です"),
            ("名前\r\x1b[Cab", " ab "),
            ("abcd\r名", "名cd"),
            ("e\u{301}e\u{301}z\rx", "xe\u{301}z"),
            ("abc\re\u{301}", "e\u{301}bc"),
        ],
    );
}

#[test]
fn finished_lines_outlive_the_screen() {
    check(
        replay,
        &[
            ("one\n\x1b[H\x1b[2J\x1b[3Jtwo\n", "one\ntwo\n"),
            ("one\n\x1b[2J\x1b[Htwo\n", "one\ntwo\n"),
            ("one\n\x1b[H\x1b[Jtwo\n", "one\ntwo\n"),
            ("one\n\x1b[1;1Htwo\n", "one\ntwo\n"),
            ("one\n\x1b[1mx\x1bctwo\n", "one\n{bold|x}\ntwo\n"),
            ("\x1b[?1049h\x1b[1mx\x1b[?1049ltwo", "{bold|x}\ntwo"),
            ("\x1b[2Jone\n\x1b[?25l\x1b[Htwo\n", "one\ntwo\n"),
            ("one\n\x1b[rtwo\n", "one\ntwo\n"),
            ("one\n\x1b[1Jtwo\n", "one\ntwo\n"),
            ("one\n\x1b[2J\x1b[5Atwo\n", "one\ntwo\n"),
            ("one\n\x1b[?1049h\x1b[Hpager\x1b[24;1H\x1b[?1049ltwo\n", "one\npager\ntwo\n"),
        ],
    );
}

#[test]
fn a_full_screen_program_leaves_its_last_frame() {
    let top = "$ top\n\x1b[?25l\x1b[H\x1b[2Jup 1\ntasks\n\x1b[Hup 2\n\n\x1b[?25h$ ";
    assert_eq!(replay(top).text(), "$ top\nup 2\ntasks\n$ ");
}

#[test]
fn an_unknown_row_is_not_overwritten() {
    let log = numbered_lines(100);
    for moves in ["\x1b[10;1H", "\x1b[999A\x1b[J", "\x1b[24d", "\x1b8"] {
        assert_eq!(replay(format!("{log}{moves}x")).text(), format!("{log}x"), "{moves:?}");
    }
}

#[test]
fn a_status_line_below_a_scrolling_region() {
    // As apt draws its progress.
    for before in [0, 5, 100] {
        let (before, during) = (numbered_lines(before), numbered_lines(60));
        let mut log = format!("{before}\n\x1b7\x1b[0;23r\x1b8\x1b[1A");
        for line in during.lines() {
            log += &format!("{line}\r\n\x1b7\x1b[24;0fProgress: [###...]\x1b8");
        }
        log += "\n\x1b7\x1b[0;24r\x1b8\x1b[1A\x1b[Jdone\n";
        assert_eq!(replay(log).text(), format!("{before}{during}done\n"));
    }
}

#[test]
fn lines_that_scroll_under_a_header_are_kept() {
    let log = "\x1b[2J\x1b[Hheader\x1b[2;3r\x1b[2;1Ha\nb\nc\nd";
    assert_eq!(replay(log).text(), "a\nb\nheader\nc\nd");
}
