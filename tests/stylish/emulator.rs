//! Random styles, replayed in Alacritty's terminal emulator, are the ones that were asked for.

use alacritty_terminal::event::VoidListener;
use alacritty_terminal::index::{Column, Line};
use alacritty_terminal::term::cell::{Cell, Flags};
use alacritty_terminal::term::test::TermSize;
use alacritty_terminal::term::{Config, Term};
use alacritty_terminal::vte::ansi::{Color as Shown, Processor};
use stylish::ansi::Depth;
use stylish::io::Write;
use stylish::{Color, Effects, Intensity, Style, Underline};

use crate::random;

/// The effects that the emulator keeps.
const EFFECTS: [(Flags, Effects); 4] = [
    (Flags::ITALIC, Effects::ITALIC),
    (Flags::INVERSE, Effects::REVERSE),
    (Flags::HIDDEN, Effects::HIDDEN),
    (Flags::STRIKEOUT, Effects::STRIKE),
];

const UNDERLINES: [(Flags, Underline); 5] = [
    (Flags::UNDERLINE, Underline::Single),
    (Flags::DOUBLE_UNDERLINE, Underline::Double),
    (Flags::UNDERCURL, Underline::Curly),
    (Flags::DOTTED_UNDERLINE, Underline::Dotted),
    (Flags::DASHED_UNDERLINE, Underline::Dashed),
];

fn replay(bytes: &[u8], rows: usize) -> Term<VoidListener> {
    let mut terminal = Term::new(Config::default(), &TermSize::new(80, rows), VoidListener);
    <Processor>::new().advance(&mut terminal, bytes);
    terminal
}

fn style_of(cell: &Cell) -> Style {
    let color = |shown| match shown {
        Shown::Named(named) => Color::NAMED.get(named as usize).copied().unwrap_or_default(),
        Shown::Indexed(index) => Color::Indexed(index),
        Shown::Spec(rgb) => Color::Rgb(rgb.r, rgb.g, rgb.b),
    };
    let has = |flag| cell.flags.contains(flag);
    (Style::new().fg(color(cell.fg)).bg(color(cell.bg)))
        .underline_color(cell.underline_color().map(color).unwrap_or_default())
        .intensity(Intensity::new(has(Flags::BOLD), has(Flags::DIM)))
        .effects(EFFECTS.iter().filter(|pair| has(pair.0)).map(|pair| pair.1).collect())
        .with(UNDERLINES.iter().find(|pair| has(pair.0)).map(|pair| pair.1))
}

fn as_kept(mut style: Style) -> Style {
    style.effects = EFFECTS
        .iter()
        .map(|pair| pair.1)
        .filter(|&effect| style.effects.contains(effect))
        .collect();
    style.underline_color =
        style.underline_color.index().map_or(style.underline_color, Color::Indexed);
    style
}

#[test]
fn styles_and_links_arrive() {
    let mut rng = fastrand::Rng::with_seed(4);
    for depth in [Depth::Rgb, Depth::Rgb, Depth::Ansi256, Depth::Ansi16, Depth::NoColor].repeat(60)
    {
        let mut out = stylish::io::ansi(Vec::new()).depth(depth);
        let mut asked = Vec::new();
        for _ in 0..60 {
            let style = random::style(&mut rng);
            let link = [None, None, Some("https://a.example/;x"), Some("mailto:b")][rng.usize(..4)];
            out.set_link(link).unwrap();
            if rng.bool() {
                out.write_all(b"x", style).unwrap();
            } else {
                stylish::write!(out, "{:(style=style$)}", "x").unwrap();
            }
            asked.push((as_kept(depth.reduce(style)), link));
        }
        let mut bytes = out.finish().unwrap();
        bytes.push(b'x');
        asked.push((Style::new(), None));

        let terminal = replay(&bytes, 2);
        for (column, asked) in asked.into_iter().enumerate() {
            let cell = &terminal.grid()[Line(0)][Column(column)];
            let link = cell.hyperlink();
            assert_eq!(
                (cell.c, (style_of(cell), link.as_ref().map(|link| link.uri()))),
                ('x', asked)
            );
        }
    }
}

#[test]
fn scrolling_does_not_paint_the_new_row() {
    let terminal = replay(stylish::ansi::format!("{:(bg=red)}", "a\r\nb\r\nc").as_bytes(), 2);
    let background = |column| style_of(&terminal.grid()[Line(1)][Column(column)]).background;
    assert_eq!((background(0), background(1)), (Color::Red, Color::Default));
}
