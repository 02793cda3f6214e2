//! Prefixes and annotations, which stay with their rows.

use std::io::Write;
use std::time::Duration;

use fastrand::Rng;
use stylish::ansi::Decoder;
use stylish::io::{Annotation, Fold, Mark, Time};

use crate::recording::{Recording, decode, new_replay, numbered_lines, replay};

const SIGNS: [(char, Annotation); 7] = [
    ('{', Annotation::SectionStart(Fold::Closed)),
    ('}', Annotation::SectionEnd(None)),
    ('^', Annotation::Unfold),
    ('!', Annotation::Mark(Mark::Error)),
    ('~', Annotation::Hidden),
    ('①', Annotation::Time(Time::Elapsed(Duration::from_secs(1)))),
    ('②', Annotation::Time(Time::Elapsed(Duration::from_secs(2)))),
];

/// The text, with a sign for each annotation.
fn signed(recording: &Recording) -> String {
    let mut text = recording.text();
    for (at, annotation) in recording.annotations.iter().rev() {
        text.insert(*at, SIGNS.iter().find(|sign| sign.1 == *annotation).unwrap().0);
    }
    text
}

/// Feeds `script`, in which a sign is an annotation and `<…>` a prefix.
macro_rules! play {
    ($reader:expr, $script:expr) => {{
        let (mut reader, mut rest): (_, &str) = ($reader, &$script);
        while let Some(first) = rest.chars().next() {
            let len = if first == '<' { rest.find('>').unwrap() + 1 } else { first.len_utf8() };
            match SIGNS.iter().find(|sign| sign.0 == first) {
                Some(sign) => reader.annotate(sign.1).unwrap(),
                None if first == '<' => reader.set_prefix(&rest[..len]),
                None => reader.write_all(rest[..len].as_bytes()).unwrap(),
            }
            rest = &rest[len..];
        }
        signed(&reader.finish().unwrap())
    }};
}

#[track_caller]
fn check(columns: Option<u16>, cases: &[(&str, &str)]) {
    for (script, expected) in cases {
        assert_eq!(play!(new_replay(columns), script), *expected, "for {script:?}");
    }
}

#[test]
fn a_stamp_is_no_part_of_its_row() {
    check(
        None,
        &[
            ("<1>get 5%\rget 100%\n", "<1>get 100%\n"),
            ("①<1>abc\x1b[2K\x1b[2Gx\n<2>\nplain\n<3>", "①<1> x\n<2>\nplain\n<3>"),
            ("<a\tb\x1b[1m\n>x", "<a\tb[1m>x"),
            ("①<1>a②<2>b\n", "①<1>ab\n"),
        ],
    );
}

#[test]
fn a_row_that_is_redrawn_takes_the_new_stamp() {
    check(
        None,
        &[
            ("①<1>old\n②<2>\x1b[1A\x1b[2Knew\n", "②<2>new\n"),
            ("①<1>5%\r②<2>99%\n", "②<2>99%\n"),
            ("<1>a\n<2>b\n<3>\x1b[2Ax\n<4>y\n", "<3>x\n<4>y\n"),
            ("<1>a\n<2>b\n<3>\x1b[A\x1b[2K\x1b[A\x1b[2Kdone\n", "<3>done\n"),
            ("<1>a\n<2>b\n<3>\x1b[2A\n<4>y\n", "<1>a\n<4>y\n"),
            ("<1>a\n\x1b[Ab\n", "<1>b\n"),
        ],
    );
}

#[test]
fn a_line_that_wraps_is_stamped_once() {
    check(Some(4), &[("①<1>abcdefgh!ij\n", "①!<1>abcdefghij\n"), ("<1>a   b\n", "<1>a\n<1>b\n")]);
}

#[test]
fn annotations_come_before_the_text_of_their_row() {
    check(
        None,
        &[
            ("a\n{title\nb!\n}{next\n}", "a\n{title\n!b\n}{next\n}"),
            ("{marker\r\x1b[0Ktitle\n", "{title\n"),
            ("a\n!b\x1b[F\x1b[Lnew", "new\na\n!b"),
            ("a\nb\n!c\n\x1b[3A!\x1b[3B", "!a\nb\n!c\n"),
            ("\x1b[2Jhead\x1b[2;3r\x1b[2;1H!a\nb\nc", "!a\nhead\nb\nc"),
        ],
    );
}

#[test]
fn sections_outlast_their_rows_and_keep_their_order() {
    check(
        None,
        &[
            ("a\n{b\n}c\n\x1b[3A\x1b[Jd\n", "{}d\n"),
            ("a\n{b\n\x1b[2A}x", "x\n{}b\n"),
            ("{a\nb\n}\x1b[2A\x1b[9M", "{}"),
        ],
    );
}

#[test]
fn a_marker_that_is_drawn_over_is_not_hidden() {
    check(None, &[("~end\nb\n", "~end\nb\n"), ("~end\n\x1b[A\x1b[Kerror\n", "error\n")]);
}

#[test]
fn no_move_loses_or_reorders_a_section() {
    let pieces = [
        "{",
        "}",
        "^",
        "!",
        "<1>",
        "text",
        "\n",
        "\n",
        "\x1b[3A",
        "\x1b[J",
        "\x1b[2J",
        "\x1b[H",
        "\x1b[2L",
        "\x1b[2M",
        "\x1b[2;4r",
        "\x1b[S",
        "\x1b[T",
        "\x1bM",
        "\x1b[?1049h",
        "\x1b[?1049l",
        "\x1b[200B",
    ];
    let sections = |text: &str| text.matches(['{', '}', '^']).collect::<String>();
    for seed in 0..1500 {
        let mut rng = Rng::with_seed(seed);
        let script: String = (0..40).map(|_| rng.choice(pieces).unwrap()).collect();
        let mut replay = new_replay(rng.bool().then_some(3));
        replay.resize(None, rng.bool().then_some(5));
        let shown = play!(replay, script);
        assert_eq!(sections(&shown), sections(&script), "{script:?}");
        assert_eq!(shown.matches('!').count(), script.matches('!').count(), "{script:?}");
    }
}

#[test]
fn many_annotations_on_one_row_do_not_pile_up() {
    let mut replay = new_replay(None);
    replay.write_all(b"above\nrow").unwrap();
    (0..10_000).for_each(|_| replay.annotate(Annotation::Unfold).unwrap());
    assert!(replay.get_ref().annotations.len() > 7000);
    assert!(signed(&replay.finish().unwrap()) == format!("above\n{}row", "^".repeat(10_000)));
}

#[test]
fn the_decoder_stamps_the_first_frame() {
    let decoder = Decoder::new(Recording::default());
    let shown = play!(decoder, "①<1>\ra\rb\n{<2>\n<3>c!\n}<4>");
    assert_eq!(shown, "①<1>a\nb\n{<2>\n<3>c!\n}<4>");
}

/// What a shell writes for a command, given its output and its exit status.
fn command(line: &str, output: &str, status: u8) -> String {
    format!("\x1b]133;A\x07$ \x1b]133;B\x07{line}\r\n\x1b]133;C\x07{output}\x1b]133;D;{status}\x07")
}

#[test]
fn each_command_of_a_shell_is_a_section() {
    let idle = "\x1b]133;D\x07\x1b]133;A\x07$ \r\n\x1b]133;D;1\x07";
    let log =
        [command("ls", "a\n", 0), idle.into(), command("make", "no\n", 2), command("x", "", 0)];
    assert_eq!(signed(&replay(log.concat())), "{$ ls\na\n}$ \n{!$ make\nno\n}{$ x\n}");
    let log = command("make", "no\n", 2) + &command("x", "no", 1) + "\n" + &command("y", "", 0);
    assert_eq!(signed(&replay(&log)), "{!$ make\nno\n}{!$ x\nno\n}{$ y\n}");
    assert_eq!(signed(&decode(&log)), "{$ make\nno\n^}{$ x\nno!\n}{$ y\n");
}

#[test]
fn a_long_command_that_fails_has_its_last_line_marked() {
    let output = numbered_lines(1000);
    let shown = signed(&replay(command("make", &output, 1)));
    assert!(shown == format!("{{$ make\n{}}}", output.replace("line 999", "!line 999")));
}
