//! What the numbers in `ESC [ … m` mean. Unlike the decoder, this needs no `std`.

mod codes;
mod params;

pub(crate) use codes::apply_code;
pub(crate) use params::{Param, Params};
use stylish_core::__private::Packed;
use stylish_core::{Color, StyleDiff, Underline};

/// `style` after an SGR sequence with these parameters.
#[inline]
pub(crate) fn apply<P: Copy + Into<Param>>(mut style: Packed, mut params: Params<'_, P>) -> Packed {
    const NONE: StyleDiff = StyleDiff::new();
    while let Some(code) = params.next() {
        let params = &mut params;
        let changed = match code {
            4 => underline(params.next_sub()).map(|to| style.with_diff(&NONE.underline_shape(to))),
            38 => extended_color(params).map(|to| style.with_diff(&NONE.fg(to))),
            48 => extended_color(params).map(|to| style.with_diff(&NONE.bg(to))),
            58 => extended_color(params).map(|to| style.with_diff(&NONE.underline_color(to))),
            _ => Some(apply_code(style, code)),
        };
        style = changed.unwrap_or(style);
    }
    style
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
