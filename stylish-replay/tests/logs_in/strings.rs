//! Control strings: the text in them, where they end, and the warnings when they do not.

use std::io::Write;

use stylish::ansi::Decoder;
use stylish_replay::Problem::{self, LinkLeftOpen, LinkTooLong, UnterminatedSequence};

use crate::recording::{Recording, check_both, decode, new_replay, replay};

/// The warnings for `input`, which must be the same from the decoder and from the replay.
fn warnings(input: &str) -> Vec<(Problem, u64, u64)> {
    let (mut decoder, mut replay) = (Decoder::new(Recording::default()), new_replay(None));
    decoder.write_all(input.as_bytes()).unwrap();
    replay.write_all(input.as_bytes()).unwrap();
    let warnings = replay.finish_with_warnings().unwrap().1;
    assert_eq!(decoder.finish_with_warnings().unwrap().1, warnings);
    warnings.iter().map(|warning| (warning.problem, warning.line, warning.count)).collect()
}

#[test]
fn a_bell_ends_a_string() {
    check_both(&[
        ("\x1b_bk;t=1\x07error: boom", "error: boom"),
        ("a\x1b^x\x07b\x1bXx\x07c\x1bktitle\x07d", "abcd"),
    ]);
}

#[test]
fn text_inside_a_sequence_is_shown() {
    check_both(&[
        ("see \x1b]1339;url=https://a.test;content=report\x07.", "see <https://a.test|report>."),
        ("\x1b]1339;url='u:a;b';content=\"it's; so\"\x1b\\", "<u:a;b|it's; so>"),
        ("\x1b]1339;content=it's a\\;b;url=u:?x=1\x07", "<u:?x=1|it's a;b>"),
        ("\x1b[1m\x1b]1339;url=u:1\x07", "<u:1|{bold|u:1}>"),
        ("\x1b]1339;url=javascript:x;content=text\x07", "text"),
        ("\x1b]1338;url=u:a.png;alt=a chart;width=9\x07", "<u:a.png|a chart>"),
        ("\x1b]8;;u:1\x07a\x1b]1339;url=u:2;content=b\x07c", "<u:1|a><u:2|b><u:1|c>"),
        ("\x1b]66;s=2;Big; text\x07\x1b]1339;\x07", "Big; text"),
    ]);
}

#[test]
fn encoded_data_may_hold_line_feeds() {
    let images = [
        "\x1b]1337;File=inline=1:QUJD\nQUJD\r\nQQ==\n\x07",
        "\x1bP0;0q\n #0;2;0;0;0\n#0~~@@$-\n!9~\n\x1b\\",
        "\x1b_Gf=100;QUJD\nQUJD\x1b\\",
        "\x1b]52;c;QUJD\nQUJD\x07",
        "\x1bPtmux;\x1b\x1b]1337;File=:QUJD\nQUJD\x1b\x1b\\\x1b\\",
    ];
    let large = format!("\x1b]1337;File=:{}\x07", "A".repeat(5 << 20));
    for image in images.into_iter().chain([large.as_str()]) {
        let log = format!("a{image}b\n");
        assert_eq!((replay(&log).text(), warnings(&log)), ("ab\n".into(), vec![]));
    }
}

#[test]
fn the_lines_after_a_cut_image_are_kept() {
    let data = format!("{}\n", "QUJD".repeat(19)).repeat(500);
    for after in ["ok\n\nerror: no space\nend\n", "ok\n", "ok\n\x1b[mdone"] {
        let log = format!("one\na\x1b]1337;File=:{data}{after}");
        assert_eq!(replay(&log).text(), format!("one\na\n{}", after.replace("\x1b[m", "")));
        assert_eq!(warnings(&log), [(UnterminatedSequence, 2, 1)]);
    }
}

#[test]
fn a_sequence_that_is_given_up_is_reported_with_its_line() {
    let starts = ["\x1b]0;text", "\x1b_text", "\x1bPtext", "\x1bktext", "\x1b[31", "\x1b("];
    for start in starts {
        for end in ["", "\nnext", "\r\nnext", "\x1b[1m", "\x18", "\u{85}"] {
            let log = format!("one\r\ntwo\nthree {start}{end}");
            assert_eq!(warnings(&log), [(UnterminatedSequence, 3, 1)], "{log:?}");
        }
    }
    assert_eq!(warnings("\n\x1b]a\n\x1b]b\n\x1b]c"), [(UnterminatedSequence, 2, 3)]);
    assert_eq!(warnings("\x1b]0;a\x07\x1b\x1b[1m\x1b[?1$p\u{9d} \x1b[2 q\r"), []);
}

#[test]
fn a_container_can_say_which_line_it_is_at() {
    let mut replay = new_replay(None);
    replay.set_line_number(70);
    replay.write_all(b"a\n\x1b]cut\n\x1b]cut\n").unwrap();
    assert_eq!(
        replay.warnings()[0].to_string(),
        "line 71: an escape sequence is never ended, so what it holds is not shown \
         (the first of 2)"
    );
}

#[test]
fn a_link_left_open_ends_when_its_url_has_been_repeated_enough() {
    let open = format!("one\n\x1b]8;;u:{}\x07", "u".repeat(7998));
    for piece in ["x\n", "x\x1b[B\r"] {
        let log = open.clone() + &piece.repeat(200);
        for shown in [replay(&log), decode(&log)] {
            let linked = shown.runs.iter().filter(|run| run.link.is_some());
            let linked = linked.flat_map(|run| &run.bytes).filter(|&&byte| byte == b'x');
            assert_eq!((linked.count(), shown.text().matches('x').count()), (9, 200));
        }
        assert_eq!(warnings(&log), [(LinkLeftOpen, 2, 1)]);
    }
    let gaps = replay(open.clone() + &"x\x1b[C".repeat(100));
    assert_eq!(gaps.runs.iter().filter(|run| run.link.is_some()).count(), 9);
    assert_eq!(warnings(&(open + &"\x1b[1mx\x1b[my".repeat(500))), []);
}

#[test]
fn an_overlong_link_is_reported() {
    let url = "u".repeat(9000);
    for link in [format!("8;;{url}"), format!("1339;content=a;url={url}")] {
        assert_eq!(warnings(&format!("\x1b]{link}\x07")), [(LinkTooLong, 1, 1)]);
    }
}

#[test]
fn a_byte_order_mark_is_dropped_at_the_start_of_a_line() {
    check_both(&[("\u{feff}a\n\u{feff}b\u{feff}\r\n\u{feff}\n", "a\nb\u{feff}\n\n")]);
}
