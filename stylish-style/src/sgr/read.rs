//! What the numbers of an SGR sequence do to a style.

use crate::attributes::{Effects, Intensity, Underline};
use crate::color::Color;
use crate::style::Style;

/// One number of an SGR sequence.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Param {
    /// The number. An empty one is 0.
    pub value: u16,
    /// Whether a colon, and not a semicolon, stands before it.
    pub is_sub: bool,
}

impl From<u8> for Param {
    #[inline]
    fn from(value: u8) -> Self {
        Self { value: value.into(), is_sub: false }
    }
}

/// The parameters that `numbers` spells, or `None` unless it holds only digits, `;` and `:`.
///
/// ```
/// use stylish_style::{Style, Underline, sgr};
///
/// let params: Vec<_> = sgr::params(b"1;4:3").unwrap().collect();
/// let mut style = Style::new();
/// sgr::apply(&mut style, &params);
/// assert_eq!(style, Style::new().bold().underline_shape(Underline::Curly));
/// ```
pub fn params(numbers: &[u8]) -> Option<impl Iterator<Item = Param>> {
    let param = |(index, digits): (usize, &[u8])| {
        let add =
            |sum: u16, digit: &u8| sum.saturating_mul(10).saturating_add((digit - b'0').into());
        Param { value: digits.iter().fold(0, add), is_sub: index > 0 }
    };
    let groups = numbers.split(|&byte| byte == b';');
    let params = groups.flat_map(|group| group.split(|&byte| byte == b':').enumerate()).map(param);
    numbers.iter().all(|byte| matches!(byte, b'0'..=b';')).then_some(params)
}

/// The style that the escape sequence `ESC [ codes m` gives to plain text.
///
/// Unknown codes and incomplete colours are skipped, as a terminal skips them.
///
/// ```
/// use stylish_style::sgr::style_from_sgr;
/// use stylish_style::{Color, Style};
///
/// assert_eq!(style_from_sgr(&[1, 93]), Style::new().bold().fg(Color::BrightYellow));
/// assert_eq!(style_from_sgr(&[48, 5, 208]), Style::new().bg(Color::Indexed(208)));
/// ```
pub fn style_from_sgr(codes: &[u8]) -> Style {
    let mut style = Style::new();
    apply(&mut style, codes);
    style
}

/// Changes `style` as an SGR sequence with these `params` does.
// Inlined, a log with many styles takes fewer instructions to replay.
#[inline(always)]
pub fn apply<P: Copy + Into<Param>>(style: &mut Style, mut params: &[P]) {
    while let Some(&param) = params.split_off_first() {
        match param.into() {
            Param { is_sub: true, .. } => {}
            Param { value: code @ (4 | 38 | 48 | 58), .. } => {
                params = apply_with_arguments(style, code, Params(params));
            }
            Param { value: code, .. } => apply_code(style, code),
        }
    }
}

/// The codes that take arguments. Returns the numbers after those.
#[inline(never)]
fn apply_with_arguments<'a, P: Copy + Into<Param>>(
    style: &mut Style,
    code: u16,
    mut params: Params<'a, P>,
) -> &'a [P] {
    match code {
        4 => style.underline = underline(params.next_sub()).unwrap_or(style.underline),
        38 => style.foreground = params.color().unwrap_or(style.foreground),
        48 => style.background = params.color().unwrap_or(style.background),
        _ => style.underline_color = params.color().unwrap_or(style.underline_color),
    }
    params.0
}

/// The codes that take no arguments.
#[inline(always)]
fn apply_code(style: &mut Style, code: u16) {
    let named = |first: u16| Color::NAMED[usize::from(code - first)];
    let Style { foreground, background, intensity, underline, underline_color, effects } = style;
    match code {
        0 => *style = Style::new(),
        1 => *intensity = Intensity::new(true, intensity.is_faint()),
        2 => *intensity = Intensity::new(intensity.is_bold(), true),
        3 => *effects |= Effects::ITALIC,
        5 => *effects |= Effects::BLINK,
        6 => *effects |= Effects::RAPID_BLINK,
        7 => *effects |= Effects::REVERSE,
        8 => *effects |= Effects::HIDDEN,
        9 => *effects |= Effects::STRIKE,
        21 => *underline = Underline::Double,
        22 => *intensity = Intensity::Normal,
        23 => *effects = effects.without(Effects::ITALIC),
        24 => *underline = Underline::None,
        25 => *effects = effects.without(Effects::BLINK).without(Effects::RAPID_BLINK),
        27 => *effects = effects.without(Effects::REVERSE),
        28 => *effects = effects.without(Effects::HIDDEN),
        29 => *effects = effects.without(Effects::STRIKE),
        30..=37 => *foreground = named(30),
        39 => *foreground = Color::Default,
        40..=47 => *background = named(40),
        49 => *background = Color::Default,
        53 => *effects |= Effects::OVERLINE,
        55 => *effects = effects.without(Effects::OVERLINE),
        59 => *underline_color = Color::Default,
        73 => *effects |= Effects::SUPERSCRIPT,
        74 => *effects |= Effects::SUBSCRIPT,
        75 => *effects = effects.without(Effects::SUPERSCRIPT).without(Effects::SUBSCRIPT),
        90..=97 => *foreground = named(90 - 8),
        100..=107 => *background = named(100 - 8),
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

/// The numbers that are still to be read.
struct Params<'a, P>(&'a [P]);

impl<P: Copy + Into<Param>> Params<'_, P> {
    fn next_sub(&mut self) -> Option<u16> {
        if self.has_subs(1) { self.next_any() } else { None }
    }

    fn next_any(&mut self) -> Option<u16> {
        self.0.split_off_first().map(|&param| param.into().value)
    }

    fn has_subs(&self, count: usize) -> bool {
        self.0.get(..count).is_some_and(|next| next.iter().all(|&param| param.into().is_sub))
    }

    /// Takes the arguments of 38, 48 or 58, whichever separators they use.
    fn color(&mut self) -> Option<Color> {
        let joined = self.has_subs(1);
        let kind = self.next_any()?;
        let joined = joined || self.has_subs(1);
        if joined && kind == 2 && self.has_subs(4) {
            // With four values or more, the first names a colour space.
            self.next_sub();
        }
        let mut byte = || {
            let value = if joined { self.next_sub() } else { self.next_any() };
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
}
