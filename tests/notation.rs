//! Styles from the settings of git, ls and gcc.

use std::process::Command;

use stylish::ansi::Escape;
use stylish::{Color, Style, Underline};

/// What `git config --get-color` of git 2.47 prints between `ESC [` and `m`, or `None` if it fails.
const FROM_GIT: [(&str, Option<&str>); 27] = [
    ("", Some("")),
    ("bold brightred blue", Some("1;91;44")),
    (" RED\tBrightBlue\n", Some("31;104")),
    ("normal default", Some("49")),
    ("-1 +5", Some("45")),
    ("8 16", Some("90;48;5;16")),
    ("007 255", Some("37;48;5;255")),
    ("#f80 #FF8801", Some("38;2;255;136;0;48;2;255;136;1")),
    ("strike reverse blink ul italic dim bold", Some("1;2;3;4;5;7;9")),
    ("nobold bold", Some("1;22")),
    ("dim nobold", Some("2;22")),
    ("no-ul ul italic", Some("3;4;24")),
    ("red bold Reset", Some(";1;31")),
    ("BOLD", None),
    ("underline", None),
    ("bright", None),
    ("brightdefault", None),
    ("bright_red", None),
    ("teal", None),
    ("nored", None),
    ("no--ul", None),
    ("256", None),
    ("-2", None),
    ("#ff88", None),
    ("red,bold", None),
    ("red\u{a0}", None),
    ("red normal blue", None),
];

/// The reader of escapes has its own tests against an emulator.
fn shown(codes: &str) -> Style {
    let codes: Vec<u8> = codes.split(';').map(|code| code.parse().unwrap_or(0)).collect();
    stylish::ansi::style_from_sgr(&codes)
}

#[test]
fn git_settings_mean_what_git_printed() {
    for (setting, codes) in FROM_GIT {
        assert_eq!(Style::parse_git(setting).ok(), codes.map(shown), "{setting:?}");
    }
}

#[test]
#[ignore = "needs git 2.46 or later"]
fn git_agrees() {
    let words: Vec<_> = FROM_GIT.iter().flat_map(|case| case.0.split(' ')).collect();
    let mut rng = fastrand::Rng::with_seed(1);
    let random = (0..1000).map(|_| {
        (0..rng.usize(1..5)).map(|_| words[rng.usize(..words.len())]).collect::<Vec<_>>().join(" ")
    });
    for setting in FROM_GIT.iter().map(|case| case.0.to_owned()).chain(random) {
        let arguments = ["config", "--get-color", "--", "color.no-such-slot", &setting];
        let output = Command::new("git").args(arguments).output().unwrap();
        let printed = String::from_utf8(output.stdout).unwrap();
        let codes = printed.trim_start_matches("\x1b[").trim_end_matches('m');
        let expected = output.status.success().then(|| shown(codes));
        assert_eq!(Style::parse_git(&setting).ok(), expected, "{setting:?}");
    }
}

#[test]
fn sgr_values() {
    let plain = Style::new();
    let table = [
        ("", plain),
        ("00", plain),
        ("0;10", plain),
        ("01;34", plain.bold().fg(Color::Blue)),
        ("40;33;01", plain.bg(Color::Black).fg(Color::Yellow).bold()),
        ("1;;4", plain.underline()),
        ("1;3;22;39;49;59;75", plain.italic()),
        ("38;05;208;1", plain.fg(Color::Indexed(208)).bold()),
        ("38;5:9;48:2::1:2:3", plain.fg(Color::Indexed(9)).bg(Color::Rgb(1, 2, 3))),
        ("4:3;58;5;1", plain.underline_shape(Underline::Curly).underline_color(Color::Indexed(1))),
    ];
    for (value, style) in table {
        assert_eq!(Style::parse_sgr(value), Ok(style), "{value}");
        let escape = Escape::open(style);
        let codes = escape.as_str().trim_start_matches("\x1b[").trim_end_matches('m');
        assert_eq!(Style::parse_sgr(codes), Ok(style), "{codes}");
    }
}

#[test]
fn errors_name_the_piece() {
    let table = [
        ("target", "target"),
        ("1;x;4", "x"),
        ("1;+4", "+4"),
        ("1;999", "999"),
        ("99999999999", "99999999999"),
        ("1;38", "38"),
        ("1;38;5", "38;5"),
        ("38;7;1", "38;7"),
        ("48;2;1;2;256;1", "48;2;1;2;256"),
        ("4:9", "4:9"),
        ("1:99999", "1:99999"),
        ("38:2:99999:1:2:3", "38:2:99999:1:2:3"),
        ("4:1:1:1:1:1:1", "4:1:1:1:1:1:1"),
        ("di=01;34", "di=01"),
        ("\x1b[31m", "\x1b[31m"),
    ];
    for (value, piece) in table {
        assert_eq!(Style::parse_sgr(value).unwrap_err().piece(), piece);
    }
    let message = |setting| Style::parse_git(setting).unwrap_err().to_string();
    assert_eq!(
        message("ul bright_red"),
        "unknown color or attribute `bright_red`; did you mean `brightred`?"
    );
    assert_eq!(
        message("1 2 green"),
        "a third color `green`; there is one for the text and one for the background"
    );
    assert_eq!(message("300"), "invalid color `300`; palette numbers run from 0 to 255");
    assert_eq!(message("#12"), "invalid color `#12`; expected `#rgb` or `#rrggbb` in hex digits");
}
