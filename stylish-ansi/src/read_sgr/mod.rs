//! What the numbers in `ESC [ … m` mean. Unlike the decoder, this needs no `std`.

mod params;

pub(crate) use params::{Param, Params};
use stylish_core::{Color, Effects, Intensity, Style, Underline};

/// The style that the escape sequence `ESC [ codes m` gives to plain text.
///
/// Unknown codes and incomplete colours are skipped, as a terminal skips them.
///
/// ```
/// use stylish::ansi::style_from_sgr;
/// use stylish::{Color, Style};
///
/// assert_eq!(style_from_sgr(&[1, 93]), Style::new().bold().fg(Color::BrightYellow));
/// assert_eq!(style_from_sgr(&[48, 5, 208]), Style::new().bg(Color::Indexed(208)));
/// ```
#[inline]
pub fn style_from_sgr(codes: &[u8]) -> Style {
    let mut style = Style::new();
    apply(&mut style, Params::new(codes));
    style
}

/// Changes `style` as an SGR sequence with these parameters does.
#[inline]
pub(crate) fn apply<P: Copy + Into<Param>>(style: &mut Style, mut params: Params<'_, P>) {
    while let Some(code) = params.next() {
        match code {
            4 => style.underline = underline(params.next_sub()).unwrap_or(style.underline),
            38 => style.foreground = extended_color(&mut params).unwrap_or(style.foreground),
            48 => style.background = extended_color(&mut params).unwrap_or(style.background),
            58 => {
                style.underline_color =
                    extended_color(&mut params).unwrap_or(style.underline_color);
            }
            _ => apply_code(style, code),
        }
    }
}

/// Applies a code that has no arguments.
#[inline(always)]
pub(crate) fn apply_code(style: &mut Style, code: u16) {
    let named = |index: u16| Color::NAMED[usize::from(index)];
    match code {
        0 => *style = Style::new(),
        1 => style.intensity = Intensity::new(true, style.intensity.is_faint()),
        2 => style.intensity = Intensity::new(style.intensity.is_bold(), true),
        3 => style.effects |= Effects::ITALIC,
        4 => style.underline = Underline::Single,
        5 => style.effects |= Effects::BLINK,
        6 => style.effects |= Effects::RAPID_BLINK,
        7 => style.effects |= Effects::REVERSE,
        8 => style.effects |= Effects::HIDDEN,
        9 => style.effects |= Effects::STRIKE,
        21 => style.underline = Underline::Double,
        22 => style.intensity = Intensity::Normal,
        23 => *style = style.without(Effects::ITALIC),
        24 => style.underline = Underline::None,
        25 => *style = style.without(Effects::BLINK | Effects::RAPID_BLINK),
        27 => *style = style.without(Effects::REVERSE),
        28 => *style = style.without(Effects::HIDDEN),
        29 => *style = style.without(Effects::STRIKE),
        30..=37 => style.foreground = named(code - 30),
        39 => style.foreground = Color::Default,
        40..=47 => style.background = named(code - 40),
        49 => style.background = Color::Default,
        53 => style.effects |= Effects::OVERLINE,
        55 => *style = style.without(Effects::OVERLINE),
        59 => style.underline_color = Color::Default,
        73 => style.effects |= Effects::SUPERSCRIPT,
        74 => style.effects |= Effects::SUBSCRIPT,
        75 => *style = style.without(Effects::SUPERSCRIPT).without(Effects::SUBSCRIPT),
        90..=97 => style.foreground = named(code - 90 + 8),
        100..=107 => style.background = named(code - 100 + 8),
        _ => {}
    }
}

#[inline]
fn underline(shape: Option<u16>) -> Option<Underline> {
    Some(match shape {
        Some(0) => Underline::None,
        None | Some(1) => Underline::Single,
        Some(2) => Underline::Double,
        Some(3) => Underline::Curly,
        Some(4) => Underline::Dotted,
        Some(5) => Underline::Dashed,
        Some(_) => return None,
    })
}

/// Takes the arguments of 38, 48 or 58, whichever separators they use.
#[inline]
fn extended_color<P: Copy + Into<Param>>(params: &mut Params<'_, P>) -> Option<Color> {
    let joined = params.has_subs(1);
    let kind = params.next_any()?;
    let joined = joined || params.has_subs(1);
    if joined && kind == 2 && params.has_subs(4) {
        // With four values or more, the first names a colour space.
        params.next_sub();
    }
    let mut byte = || {
        let value = if joined { params.next_sub() } else { params.next_any() };
        u8::try_from(value?).ok()
    };
    match kind {
        2 => {
            let (red, green, blue) = (byte(), byte(), byte());
            Some(Color::Rgb(red?, green?, blue?))
        }
        5 => byte().map(Color::Indexed),
        _ => None,
    }
}
