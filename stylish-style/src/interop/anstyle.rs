use anstyle::{Ansi256Color, Effects as Theirs, RgbColor};

use crate::{Color, Effects, Intensity, Style, Underline};

const EFFECTS: [(Effects, Theirs); 5] = [
    (Effects::ITALIC, Theirs::ITALIC),
    (Effects::BLINK, Theirs::BLINK),
    (Effects::REVERSE, Theirs::INVERT),
    (Effects::HIDDEN, Theirs::HIDDEN),
    (Effects::STRIKE, Theirs::STRIKETHROUGH),
];

/// In the order anstyle writes them, so the last that is set is the one a terminal shows.
const UNDERLINES: [(Underline, Theirs); 5] = [
    (Underline::Single, Theirs::UNDERLINE),
    (Underline::Double, Theirs::DOUBLE_UNDERLINE),
    (Underline::Curly, Theirs::CURLY_UNDERLINE),
    (Underline::Dotted, Theirs::DOTTED_UNDERLINE),
    (Underline::Dashed, Theirs::DASHED_UNDERLINE),
];

impl From<anstyle::Color> for Color {
    fn from(color: anstyle::Color) -> Self {
        match color {
            anstyle::Color::Ansi(named) => Self::NAMED[usize::from(Ansi256Color::from(named).0)],
            anstyle::Color::Ansi256(Ansi256Color(index)) => Self::Indexed(index),
            anstyle::Color::Rgb(RgbColor(red, green, blue)) => Self::Rgb(red, green, blue),
        }
    }
}

/// [`Color::Default`] is `None`.
impl From<Color> for Option<anstyle::Color> {
    fn from(color: Color) -> Self {
        match color {
            Color::Rgb(red, green, blue) => Some(RgbColor(red, green, blue).into()),
            Color::Indexed(index) => Some(Ansi256Color(index).into()),
            _ => Ansi256Color(color.index()?).into_ansi().map(Into::into),
        }
    }
}

impl From<anstyle::Style> for Style {
    fn from(style: anstyle::Style) -> Self {
        let color = |color: Option<anstyle::Color>| color.map(Color::from).unwrap_or_default();
        let has = |effect| style.get_effects().contains(effect);
        Self {
            foreground: color(style.get_fg_color()),
            background: color(style.get_bg_color()),
            underline_color: color(style.get_underline_color()),
            intensity: Intensity::new(has(Theirs::BOLD), has(Theirs::DIMMED)),
            underline: UNDERLINES
                .iter()
                .rfind(|pair| has(pair.1))
                .map_or(Underline::None, |pair| pair.0),
            effects: EFFECTS.iter().filter(|pair| has(pair.1)).map(|pair| pair.0).collect(),
        }
    }
}

/// Rapid blinking becomes blinking. Overline, superscript and subscript, which anstyle lacks, are
/// dropped.
impl From<Style> for anstyle::Style {
    fn from(style: Style) -> Self {
        let effects = (EFFECTS.iter().map(|pair| (style.effects.contains(pair.0), pair.1)))
            .chain(UNDERLINES.iter().map(|pair| (style.underline == pair.0, pair.1)))
            .chain([
                (style.effects.contains(Effects::RAPID_BLINK), Theirs::BLINK),
                (style.intensity.is_bold(), Theirs::BOLD),
                (style.intensity.is_faint(), Theirs::DIMMED),
            ])
            .fold(Theirs::new(), |all, (set, effect)| if set { all | effect } else { all });
        Self::new()
            .fg_color(style.foreground.into())
            .bg_color(style.background.into())
            .underline_color(style.underline_color.into())
            .effects(effects)
    }
}
