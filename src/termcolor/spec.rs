//! Between `Style` and `ColorSpec`.

use termcolor::{Color as Theirs, ColorSpec};

use crate::{Color, Effects, Intensity, Style, Underline};

/// In palette order.
const NAMED: [Theirs; 8] = [
    Theirs::Black,
    Theirs::Red,
    Theirs::Green,
    Theirs::Yellow,
    Theirs::Blue,
    Theirs::Magenta,
    Theirs::Cyan,
    Theirs::White,
];

pub(super) fn to_spec(style: Style) -> ColorSpec {
    // `intense` would brighten both colours at once, so bright ones go by their index.
    let color = |color: Color| match color {
        Color::Rgb(red, green, blue) => Some(Theirs::Rgb(red, green, blue)),
        Color::Indexed(index) => Some(Theirs::Ansi256(index)),
        _ => color
            .index()
            .map(|index| *NAMED.get(usize::from(index)).unwrap_or(&Theirs::Ansi256(index))),
    };
    let mut spec = ColorSpec::new();
    spec.set_fg(color(style.foreground))
        .set_bg(color(style.background))
        .set_bold(style.intensity.is_bold())
        .set_dimmed(style.intensity.is_faint())
        .set_italic(style.effects.contains(Effects::ITALIC))
        .set_strikethrough(style.effects.contains(Effects::STRIKE))
        .set_underline(style.underline != Underline::None);
    spec
}

/// What a terminal in the style `current` shows once it has been sent `spec`.
pub(super) fn apply_spec(spec: &ColorSpec, current: Style) -> Style {
    let color = |color: &Theirs| match *color {
        Theirs::Rgb(red, green, blue) => Some(Color::Rgb(red, green, blue)),
        Theirs::Ansi256(index) => Some(Color::Indexed(index)),
        _ => {
            let named = Color::NAMED[NAMED.iter().position(|named| named == color)?];
            Some(if spec.intense() { named.bright() } else { named })
        }
    };
    let mut style = if spec.reset() { Style::new() } else { current };
    style.foreground = spec.fg().and_then(color).unwrap_or(style.foreground);
    style.background = spec.bg().and_then(color).unwrap_or(style.background);
    style.intensity = Intensity::new(
        spec.bold() || style.intensity.is_bold(),
        spec.dimmed() || style.intensity.is_faint(),
    );
    style.with((
        spec.italic().then_some(Effects::ITALIC),
        spec.strikethrough().then_some(Effects::STRIKE),
        spec.underline().then_some(Underline::Single),
    ))
}
