//! What the numbers of an SGR sequence do to a style.

use crate::attributes::{Effects, Intensity, Underline};
use crate::color::Color;
use crate::diff::StyleDiff;
use crate::packed::{PackedDiff, PackedStyle};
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
/// A number past 65,535 is clamped.
///
/// ```
/// use stylish::{Style, Underline};
/// use stylish_style::sgr;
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

/// The numbers of `sequence`, if it is `ESC [ … m`.
#[doc(hidden)]
pub fn params_of_sequence(sequence: &[u8]) -> Option<impl Iterator<Item = Param>> {
    params(sequence.strip_prefix(b"\x1b[")?.strip_suffix(b"m")?)
}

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
pub fn style_from_sgr(codes: &[u8]) -> Style {
    let mut style = Style::new();
    apply(&mut style, codes);
    style
}

/// Changes `style` as an SGR sequence with these `params` does.
pub fn apply<P: Copy + Into<Param>>(style: &mut Style, params: &[P]) {
    *style = PackedStyle::of(style).after_sgr(params).unpack();
}

impl PackedStyle {
    /// This style after an SGR sequence with these `params`.
    // Inlined, a log with many styles takes fewer instructions to replay.
    #[cfg_attr(not(debug_assertions), inline(always))]
    #[must_use]
    pub fn after_sgr<P: Copy + Into<Param>>(mut self, mut params: &[P]) -> Self {
        while let Some(&param) = params.split_off_first() {
            match param.into() {
                Param { is_sub: true, .. } => {}
                Param { value: code @ (4 | 38 | 48 | 58), .. } => {
                    (self, params) = apply_with_arguments(self, code, Params(params));
                }
                Param { value: code, .. } => {
                    self = CHANGES.get(usize::from(code)).map_or(self, |&change| self.with(change));
                }
            }
        }
        self
    }
}

/// The codes that take arguments. Also returns the numbers after those.
#[inline(never)]
fn apply_with_arguments<'a, P: Copy + Into<Param>>(
    style: PackedStyle,
    code: u16,
    mut params: Params<'a, P>,
) -> (PackedStyle, &'a [P]) {
    let (none, pack) = (StyleDiff::new(), |diff| PackedDiff::of(&diff));
    let change = match code {
        4 => underline(params.next_sub()).map(|shape| pack(none.underline_shape(shape))),
        38 => params.color().map(|color| pack(none.fg(color))),
        48 => params.color().map(|color| pack(none.bg(color))),
        _ => params.color().map(|color| pack(none.underline_color(color))),
    };
    (change.map_or(style, |change| style.with(change)), params.0)
}

/// [`change`] for each code.
static CHANGES: [PackedDiff; 108] = {
    let (mut changes, mut code) = ([PackedDiff::NONE; 108], 0);
    while code < changes.len() {
        changes[code] = change(code);
        code += 1;
    }
    changes
};

/// What a code that takes no arguments does.
const fn change(code: usize) -> PackedDiff {
    let none = StyleDiff::new();
    PackedDiff::of(&match code {
        0 => return PackedDiff::RESET,
        1 => return PackedDiff::adding(Intensity::Bold),
        2 => return PackedDiff::adding(Intensity::Faint),
        3 => none.effects(Effects::ITALIC),
        5 => none.effects(Effects::BLINK),
        6 => none.effects(Effects::RAPID_BLINK),
        7 => none.effects(Effects::REVERSE),
        8 => none.effects(Effects::HIDDEN),
        9 => none.effects(Effects::STRIKE),
        21 => none.underline_shape(Underline::Double),
        22 => none.intensity(Intensity::Normal),
        23 => none.without(Effects::ITALIC),
        24 => none.underline_shape(Underline::None),
        25 => none.without(Effects::BLINK).without(Effects::RAPID_BLINK),
        27 => none.without(Effects::REVERSE),
        28 => none.without(Effects::HIDDEN),
        29 => none.without(Effects::STRIKE),
        30..=37 => none.fg(Color::NAMED[code - 30]),
        39 => none.fg(Color::Default),
        40..=47 => none.bg(Color::NAMED[code - 40]),
        49 => none.bg(Color::Default),
        53 => none.effects(Effects::OVERLINE),
        55 => none.without(Effects::OVERLINE),
        59 => none.underline_color(Color::Default),
        73 => none.effects(Effects::SUPERSCRIPT),
        74 => none.effects(Effects::SUBSCRIPT),
        75 => none.without(Effects::SUPERSCRIPT).without(Effects::SUBSCRIPT),
        90..=97 => none.fg(Color::NAMED[code - 90 + 8]),
        100..=107 => none.bg(Color::NAMED[code - 100 + 8]),
        _ => none,
    })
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
