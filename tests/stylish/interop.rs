//! termcolor, anstyle and serde.

use std::io::Write as _;

use stylish::termcolor::{Compat, Writer};
use stylish::{Color, Effects, Style, Underline, io};
use termcolor::{ColorSpec, HyperlinkSpec, WriteColor};

use crate::random;

/// The HTML for what a terminal would make of `ansi`.
fn shown(ansi: &[u8]) -> String {
    let mut decoder = stylish::ansi::Decoder::new(io::html(Vec::new()));
    decoder.write_all(ansi).unwrap();
    String::from_utf8(decoder.finish().unwrap().finish().unwrap()).unwrap()
}

#[test]
fn compat_shows_what_termcolor_would() {
    fn draw(out: &mut dyn WriteColor, seed: u64) {
        use termcolor::Color::{Ansi256, Blue, Red, Rgb};
        let mut rng = fastrand::Rng::with_seed(seed);
        for _ in 0..10 {
            let [fg, bg] = [(); 2].map(|()| {
                [None, Some(Red), Some(Blue), Some(Ansi256(99)), Some(Rgb(1, 2, 3))][rng.usize(..5)]
            });
            let mut spec = ColorSpec::new();
            spec.set_fg(fg)
                .set_bg(bg)
                .set_reset(rng.bool())
                .set_bold(rng.bool())
                .set_dimmed(rng.bool());
            spec.set_italic(rng.bool()).set_underline(rng.bool()).set_strikethrough(rng.bool());
            match rng.u8(..6) {
                0 => out.reset(),
                1 => out.set_hyperlink(&HyperlinkSpec::open(b"mailto:a")),
                2 => out.set_hyperlink(&HyperlinkSpec::close()),
                _ => out.set_color(&spec),
            }
            .unwrap();
            out.write_all(b"x").unwrap();
        }
    }
    for seed in 0..300 {
        let (mut theirs, mut ours) =
            (termcolor::Ansi::new(Vec::new()), Compat::new(io::ansi(Vec::new())));
        draw(&mut theirs, seed);
        draw(&mut ours, seed);
        assert_eq!(shown(ours.finish().unwrap().get_ref()), shown(theirs.get_ref()), "seed {seed}");
    }
}

#[test]
fn compat_brightens_closes_on_reset_and_keeps_a_link_across_a_flush() {
    let mut out = Compat::new(io::ansi(Vec::new()));
    out.set_color(ColorSpec::new().set_fg(Some(termcolor::Color::Red)).set_intense(true)).unwrap();
    out.write_all(b"a").unwrap();
    out.reset().unwrap();
    assert_eq!(out.get_ref().get_ref(), b"\x1b[91ma\x1b[0m");

    out.set_hyperlink(&HyperlinkSpec::open(b"mailto:a")).unwrap();
    out.write_all(b"b").and_then(|()| out.flush()).and_then(|()| out.write_all(b"c")).unwrap();
    assert!(shown(out.get_ref().get_ref()).ends_with("c</a>"));
    assert!(out.supports_color() && !Compat::new(io::plain(Vec::new())).supports_color());
}

#[test]
fn writer_sends_what_termcolor_has() {
    let mut out = Writer::new(termcolor::Ansi::new(Vec::new()));
    stylish::write!(out, "{:(fg=bright_red,bg=blue,blink)}{:(link=1$)}", "a", "\x07").unwrap();
    assert_eq!(
        out.get_ref().get_ref(),
        b"\x1b[0m\x1b[38;5;9m\x1b[44ma\x1b]8;;%07\x1b\\\x1b[0m\x07\x1b]8;;\x1b\\"
    );
}

#[test]
fn anstyle_converts_both_ways() {
    let mut rng = fastrand::Rng::with_seed(10);
    let lacking = Effects::RAPID_BLINK | Effects::OVERLINE | Effects::SUPERSCRIPT;
    for _ in 0..2000 {
        let style = random::style(&mut rng).without(lacking).without(Effects::SUBSCRIPT);
        let theirs = anstyle::Style::from(style);
        assert_eq!(Style::from(theirs), style);
        let ours = stylish::ansi::format!("{:(style=style$)}", "x");
        assert_eq!(shown(format!("{theirs}x").as_bytes()), shown(ours.as_bytes()));
    }
}

/// These strings are stored in users' files, so each must go on meaning what it means here.
#[test]
fn serde_uses_the_grammar() {
    let style = (Style::new()
        .fg(Color::BrightRed)
        .bg(Color::Rgb(0, 17, 255))
        .underline_color(Color::Indexed(7)))
    .intensity(stylish::Intensity::BoldFaint)
    .underline_shape(Underline::Curly)
    .effects(random::EFFECTS.into_iter().collect());
    let stored = "\"fg=bright_red,bg=#0011ff,ul=7,bold_faint,underline=curly,\
                  italic,blink,rapid_blink,reverse,hidden,strike,overline,subscript\"";
    assert_eq!(serde_json::to_string(&style).unwrap(), stored);
    assert_eq!(serde_json::from_reader::<_, Style>(stored.as_bytes()).unwrap(), style);
    assert_eq!(serde_json::from_str::<Color>("\"red\"").unwrap(), Color::Red);
    let error = serde_json::from_str::<Style>("\"fg=rde\"").unwrap_err();
    assert!(error.to_string().starts_with("unknown color `rde`; did you mean `red`?"));
}
