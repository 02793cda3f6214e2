//! The exact bytes of the ANSI back end.

use std::fmt;

use stylish::ansi::{self, Depth, Escape};
use stylish::{Color, Effects, Intensity, Style, Stylize, Underline, Write};

use crate::random;

#[test]
fn only_what_changes_is_sent() {
    assert_eq!(ansi::format!("{:(bold)}{:(faint)}", 'a', 'b'), "\x1b[1ma\x1b[22;2mb\x1b[0m");
    assert_eq!(ansi::format!("{:(fg=red)}{:(fg=red)}", "a", "b"), "\x1b[31mab\x1b[0m");
    assert_eq!(ansi::format!("{:(bold_faint)}{:(bold)}", 1, 2), "\x1b[1;2m1\x1b[22;1m2\x1b[0m");
    assert_eq!(
        ansi::format!("{:(blink,rapid_blink)}{:(blink)}", 1, 2),
        "\x1b[5;6m1\x1b[25;5m2\x1b[0m"
    );
    assert_eq!(
        ansi::format!("{:(superscript)}{:(subscript,overline)}", 1, 2),
        "\x1b[73m1\x1b[53;75;74m2\x1b[0m"
    );
}

#[test]
fn underline_colors_take_colons_and_the_others_semicolons() {
    assert_eq!(
        ansi::format!(
            "{:(fg=#010203,bg=200)} {:(underline=curly,ul=#040506)} {:(ul=bright_red)}",
            1,
            2,
            3
        ),
        "\x1b[38;2;1;2;3;48;5;200m1\x1b[0m \x1b[4:3;58:2::4:5:6m2\x1b[0m \x1b[58:5:9m3\x1b[0m",
    );
}

#[test]
fn empty_text_has_no_style() {
    assert_eq!(
        ansi::format!("a{:(fg=red)}b{:(fg=#123)}{:(bold)?}", "", "", format_args!("")),
        "ab"
    );
}

#[test]
fn a_background_stops_at_a_line_break() {
    assert_eq!(
        ansi::format!("{:(bg=red)}", "a\r\n\nb\n"),
        "\x1b[41ma\x1b[0m\r\n\n\x1b[41mb\x1b[0m\n"
    );
    assert_eq!(
        ansi::format!("{:(bg=red,bold)}.", "a\nb"),
        "\x1b[41;1ma\x1b[49m\n\x1b[41mb\x1b[0m."
    );
    assert_eq!(ansi::format!("{:(fg=red)}", "a\nb"), "\x1b[31ma\nb\x1b[0m");
}

#[test]
fn a_url_cannot_end_its_sequence() {
    assert_eq!(
        ansi::format!("{:(link=1$)}", "x", "a b\x1b\\\x07é%41;"),
        "\x1b]8;;a%20b%1B\\%07%C3%A9%41;\x1b\\x\x1b]8;;\x1b\\",
    );
}

#[test]
fn direct_writes_stay_open_until_finished() {
    let mut out = stylish::ansi(String::new());
    out.write_str("a", Style::new().bold()).unwrap();
    assert_eq!(out.get_ref(), "\x1b[1ma");
    stylish::write!(out, "{:(bold)}", "b").unwrap();
    out.write_char('c', Style::new().italic()).unwrap();
    assert_eq!(out.finish().unwrap(), "\x1b[1mab\x1b[0m\x1b[3mc\x1b[0m");
}

#[test]
fn no_sequence_has_more_than_sixteen_parameters() {
    let white = Color::Rgb(255, 255, 255);
    let everything = (Style::new().fg(white).bg(white).underline_color(white))
        .intensity(Intensity::Faint)
        .underline_shape(Underline::Dashed)
        .effects(Effects::RAPID_BLINK | Effects::SUBSCRIPT | Effects::OVERLINE);
    let opposite = (Style::new().bold().italic().blink().reverse().hidden().strike()).superscript();
    let mut rng = fastrand::Rng::with_seed(2);
    let pairs = std::iter::repeat_with(|| (random::style(&mut rng), random::style(&mut rng)));
    for (from, to) in pairs.take(5000).chain([(opposite, everything)]) {
        let escape = Escape::between(from, to);
        for sequence in escape.as_str().split_inclusive('m') {
            assert!(sequence.starts_with("\x1b[") && sequence.ends_with('m'), "{escape:?}");
            assert!(sequence.split([';', ':']).count() <= 16, "{escape:?}");
        }
    }
}

/// A template has shortcuts that direct writes lack, and they must not show in the output.
#[test]
fn a_template_gives_the_bytes_of_direct_writes() {
    const TEXTS: [&str; 5] = ["", "a", "a", "b\nc", "a rather longer piece of text"];
    let mut rng = fastrand::Rng::with_seed(3);
    for _ in 0..3000 {
        let [a, b, c, d] = std::array::from_fn(|_| TEXTS[rng.usize(..TEXTS.len())]);
        let (chosen, n) = (random::style(&mut rng), rng.i32(..));
        let depth = [Depth::NoColor, Depth::Ansi16, Depth::Ansi256, Depth::Rgb][rng.usize(..4)];
        let mut direct = stylish::ansi(String::new()).depth(depth);
        let mut template = stylish::ansi(String::new()).depth(depth);
        let mut check = |args, pieces: &[(&str, &str)]| {
            template.write_fmt(args).unwrap();
            for (text, style) in pieces {
                direct.write_str(text, style.parse().unwrap()).unwrap();
            }
            direct.close_style().unwrap();
            assert_eq!(template.get_ref(), direct.get_ref(), "{pieces:?} at {depth:?}");
        };
        let (number, padded, style) = (n.to_string(), format!("{c:>3}"), chosen.to_string());
        let simple = stylish::format_args!("{a:(fg=red)} {b}-{n:(bold)} {c:(fg=99)}");
        let mixed = stylish::format_args!(
            "{a:(fg=#123456)}.{b:(bg=red)}.{c:>3(fg=red)}.{d:(style=chosen$)}."
        );
        let adjacent = stylish::format_args!("{a:(fg=red)}{b:(fg=red)} {simple:s}{d:(fg=99)}");
        let simple_pieces = [
            (a, "fg=red"),
            (" ", ""),
            (b, ""),
            ("-", ""),
            (&number, "bold"),
            (" ", ""),
            (c, "fg=99"),
        ];
        check(simple, &simple_pieces);
        check(
            mixed,
            &[
                (a, "fg=#123456"),
                (".", ""),
                (b, "bg=red"),
                (".", ""),
                (&padded, "fg=red"),
                (".", ""),
                (d, &style),
                (".", ""),
            ],
        );
        check(
            adjacent,
            &[&[(a, "fg=red"), (b, "fg=red"), (" ", "")][..], &simple_pieces, &[(d, "fg=99")]]
                .concat(),
        );

        let mut outermost = stylish::ansi(String::new()).depth(depth);
        stylish::write!(outermost, "{a:(fg=red)} {b}-{n:(bold)} {c:(fg=99)}").unwrap();
        assert!(template.get_ref().starts_with(outermost.get_ref()));
    }
}

/// A value that only std can format, which may be empty and may have styles of its own.
struct Opaque([(&'static str, Option<Color>); 2]);

impl fmt::Display for Opaque {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.iter().try_for_each(|&(text, color)| match color {
            Some(color) => write!(f, "{}", text.fg(color)),
            None if text.len() == 1 => text.chars().try_for_each(|c| fmt::Write::write_char(f, c)),
            None => f.write_str(text),
        })
    }
}

#[test]
fn values_of_any_kind_give_the_bytes_of_direct_writes() {
    let mut rng = fastrand::Rng::with_seed(4);
    for _ in 0..3000 {
        let [a, b, c] = [(); 3].map(|()| {
            let colors = [None, None, None, Some(Color::Red), Some(Color::Blue)];
            Opaque(
                [(); 2]
                    .map(|()| (rng.choice(["", "x", "é\n"]).unwrap(), rng.choice(colors).unwrap())),
            )
        });
        let (color, mark) = (random::color(&mut rng), rng.choice(['!', '✓']).unwrap());
        let depth = [Depth::NoColor, Depth::Ansi16, Depth::Ansi256, Depth::Rgb][rng.usize(..4)];
        let (plain, red) = (Style::new(), Style::new().fg(Color::Red));

        let mut direct = stylish::ansi(String::new()).depth(depth);
        let pieces = |value: &Opaque, outer: Style| {
            value.0.map(|(text, color)| (text, color.map_or(outer, |color| outer.fg(color))))
        };
        let mut utf8 = [0; 4];
        let line = [
            &pieces(&a, red)[..],
            &[(" ", plain)],
            &pieces(&b, plain),
            &[(mark.encode_utf8(&mut utf8), red), (" ", plain), ("y", plain.bold().fg(color))],
            &[(" ", plain), ("z", plain.fg(color)), (" ", plain), ("0x07", red), (" ", plain)],
            &pieces(&c, red.bold()),
        ];
        for (text, style) in line.concat() {
            direct.write_str(text, style).unwrap();
        }
        let direct = direct.finish().unwrap();

        macro_rules! line {
            ($macro:ident $(, $out:ident)?) => {
                stylish::$macro!(
                    $($out,)? "{a:(fg=red)} {b}{mark:(fg=red)} {:(bold,fg=color$)} \
                               {:(fg=color$)} {:#04(fg=red)x} {c:(fg=red,bold)}",
                    "y", "z", 7
                )
            };
        }
        let mut outermost = stylish::ansi(String::new()).depth(depth);
        let mut nested = outermost.clone();
        line!(write, outermost).unwrap();
        nested.write_fmt(line!(format_args)).unwrap();
        assert_eq!([outermost.get_ref(), nested.get_ref()], [&direct; 2]);
    }
}

#[test]
fn a_failure_before_a_styled_value_is_reported() {
    /// Fails once.
    struct Stumbling(bool);

    impl fmt::Write for Stumbling {
        fn write_str(&mut self, _: &str) -> fmt::Result {
            if std::mem::take(&mut self.0) { Err(fmt::Error) } else { Ok(()) }
        }
    }

    for value in [("x", None), ("x", Some(Color::Red)), ("", None)] {
        let value = Opaque([value; 2]);
        assert!(stylish::write!(stylish::ansi(Stumbling(true)), "before {value:(bold)}").is_err());
    }
}

#[test]
fn every_indexed_color_chosen_at_run_time() {
    for index in 0..=255 {
        let color = Color::Indexed(index);
        assert_eq!(ansi::format!("{:(fg=color$)}", "x"), format!("\x1b[38;5;{index}mx\x1b[0m"));
    }
}
