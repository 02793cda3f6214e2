//! Text that already holds escapes, as a value.

use stylish::io::Write;
use stylish_replay::parse;

use crate::recording::Recording;

fn markup(args: stylish::Arguments<'_>) -> String {
    let mut recording = Recording::default();
    recording.write_fmt(args).unwrap();
    recording.markup()
}

#[test]
fn styles_lie_over_the_surrounding_one() {
    let text = "a\x1b[31mb\x1b[3;39mc\x1b[22md\x1b[0me\x1b[4mf";
    assert_eq!(
        markup(stylish::format_args!("{:(fg=blue,bold)s}.", parse(text))),
        "{fg=blue,bold|a}{fg=red,bold|b}{fg=blue,bold,italic|cd}{fg=blue,bold|e}\
         {fg=blue,bold,underline|f}."
    );
}

#[test]
fn links_end_with_the_text() {
    let text = "\x1b]8;;javascript:x\x07a\x1b]8;;u:1\x1b\\b\x1b[1mc";
    assert_eq!(markup(stylish::format_args!("{:s}.", parse(text))), "a<u:1|b><u:1|{bold|c}>.");
}

#[test]
fn other_sequences_and_controls_are_dropped() {
    for (text, shown) in [
        ("a\x1b[2K\x1b[1Ab\x1b]0;title\x07c\x1b(B\x0f\x07\x08\0d", "abcd"),
        ("a\tb\r\nc\rd\r", "a\tb\nc\rd\r"),
        ("a\x1b]cut\nb\x1b[3", "a\nb"),
        ("", ""),
    ] {
        assert_eq!(stylish::plain::format!("{:s}", parse(text)), shown);
    }
}

#[test]
fn padding_counts_the_visible_text() {
    assert_eq!(stylish::plain::format!("{:>5s}|", parse("\x1b[31mab\x1b[m")), "   ab|");
}

#[test]
fn a_long_text_stays_whole() {
    let text = "\x1b[31m名\x1b[m x\n".repeat(30_000);
    assert!(stylish::plain::format!("{:s}", parse(&text)) == "名 x\n".repeat(30_000));
}

#[test]
fn it_is_a_std_value_too() {
    let text = "\x1b[31mred\x1b[m \x1b]8;;u:1\x07link";
    assert_eq!(
        markup(stylish::format_args!("{:(bold)}", parse(text))),
        "{fg=red,bold|red}{bold| }<u:1|{bold|link}>"
    );
    assert_eq!(stylish::plain::format!("{:>9}|", parse(text)), " red link|");
}
